//! What a program could rely on, as lines of text. Calls may be added here, but never changed.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

pub type Facts = BTreeSet<String>;

const JSON_CALLS: [&str; 13] = [
    "info tagged.flac",
    "info tagged.wsd",
    "analyze tone.wav",
    "analyze tone.wav tagged.dsf",
    "design --order 3",
    "design --modulator flat.toml",
    "verify tone.wav --seconds 0.001",
    "play tone.wav --seconds 0.001 --device sim",
    "record take.wsd --seconds 0.001 --device sim",
    "sdi embed tagged.wav out.pcap --raster 720p50",
    "sdi extract damaged.pcap",
    "devices",
    "doctor",
];
const CORES: [&str; 8] = [
    "modulator",
    "deserializer",
    "interleaver",
    "interpolator",
    "embedder",
    "deembedder",
    "decimator",
    "adc",
];

/// A `onebit`, in a folder with a copy of a release's files.
pub struct Program {
    binary: PathBuf,
    folder: tempfile::TempDir,
    files: Vec<String>,
}

impl Program {
    pub fn new(binary: PathBuf, release: &Path) -> Self {
        let (folder, mut files) = (tempfile::tempdir().unwrap(), Vec::new());
        for file in release
            .join("files")
            .read_dir()
            .unwrap()
            .map(Result::unwrap)
        {
            fs::copy(file.path(), folder.path().join(file.file_name())).unwrap();
            files.push(file.file_name().into_string().unwrap());
        }
        Self {
            binary,
            folder,
            files,
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn onebit(&self, words: &str) -> String {
        self.run(&self.binary, words)
    }

    pub fn ffmpeg(&self, words: &str) -> String {
        self.run(Path::new("ffmpeg"), &format!("-v error {words}"))
    }

    fn json(&self, words: &str) -> Value {
        serde_json::from_str(&self.onebit(&format!("{words} --json"))).unwrap()
    }

    fn run(&self, program: &Path, words: &str) -> String {
        let mut command = Command::new(program);
        let output = command
            .args(words.split_whitespace())
            .current_dir(&self.folder)
            .output();
        let output = output.unwrap_or_else(|error| panic!("install {program:?}: {error}"));
        // The doctor fails for any tool that this machine lacks.
        assert!(
            output.status.success() || words.starts_with("doctor"),
            "{words}: {output:?}"
        );
        String::from_utf8(output.stdout).unwrap()
    }
}

/// Each command, flag and alias, whether a flag takes a value, and the values that the help lists.
pub fn commands(program: &Program) -> Facts {
    let (mut facts, mut unread) = (Facts::new(), vec![String::new()]);
    while let Some(command) = unread.pop() {
        let help = program.onebit(&format!("{command} -h"));
        let (mut section, mut subject, mut position) = ("", String::new(), 0);
        for line in help.lines().filter(|line| !line.is_empty()) {
            let head = line.trim_start().split("  ").next().unwrap();
            if !line.starts_with(' ') {
                section = line;
            } else if section == "Commands:" && head != "help" {
                unread.push(format!("{command} {head}"));
            } else if section == "Arguments:" && head.starts_with(['<', '[']) {
                position += 1;
                subject = format!("onebit{command} argument {position}");
                facts.insert(subject.clone());
            } else if head.starts_with('-') {
                let value = if head.contains('<') { " VALUE" } else { "" };
                for flag in head.split([' ', ',']).filter(|word| word.starts_with('-')) {
                    subject = format!("onebit{command} {flag}");
                    facts.insert(format!("{subject}{value}"));
                }
            }
            for (opening, relation) in [
                ("[possible values: ", "takes"),
                ("[alias: ", "is also"),
                ("[aliases: ", "is also"),
            ] {
                let list = line
                    .split_once(opening)
                    .and_then(|(_, rest)| rest.split_once(']'));
                let words = list.into_iter().flat_map(|(list, _)| list.split(", "));
                facts.extend(words.map(|word| format!("{subject} {relation} {word}")));
            }
        }
        facts.insert(format!("onebit{command}"));
    }
    facts
}

/// Each value in a JSON document, with its path. `index` writes an array's.
fn values(value: &Value, path: String, index: fn(usize) -> String) -> Vec<(String, &Value)> {
    let children: Vec<_> = match value {
        Value::Object(object) => (object.iter())
            .map(|(key, child)| (format!(".{key}"), child))
            .collect(),
        Value::Array(array) => (0..).map(index).zip(array).collect(),
        _ => Vec::new(),
    };
    let below = children
        .into_iter()
        .flat_map(|(step, child)| values(child, format!("{path}{step}"), index));
    below.chain([(path.clone(), value)]).collect()
}

fn keys_of(program: &Program, call: &str) -> Facts {
    let (report, mut facts) = (program.json(call), Facts::new());
    for (path, value) in values(&report, format!("{call}: "), |_| "[]".into()) {
        let kind = match value {
            Value::Null => "",
            Value::Bool(_) => " is a boolean",
            Value::Number(_) => " is a number",
            Value::String(_) => " is a string",
            Value::Array(_) => " is an array",
            Value::Object(_) => " is an object",
        };
        // What is found depends on the machine there, so a value may be null on another.
        let is_of_the_machine = ["devices", "doctor"].contains(&call);
        facts.insert(path + if is_of_the_machine { "" } else { kind });
    }
    facts
}

pub fn keys(program: &Program) -> Facts {
    program.onebit("tone tone.wav --seconds 0.1");
    // Samples that are missing, and a picture that is wrong, fill the lists of what went wrong.
    program.onebit("sdi embed tone.wav damaged.pcap --raster 720p50 --seconds 0.01");
    let mut capture = fs::read(program.path("damaged.pcap")).unwrap();
    capture[24 + 100 * 1454 + 1000] ^= 1;
    fs::write(program.path("damaged.pcap"), capture).unwrap();
    JSON_CALLS
        .iter()
        .flat_map(|call| keys_of(program, call))
        .collect()
}

/// The direction, sign and width of each port in a file's last module.
fn ports_of(verilog: &Path) -> Facts {
    let text = fs::read_to_string(verilog).unwrap();
    let (_, module) = text
        .rsplit_once("\nmodule ")
        .or(text.split_once("module "))
        .unwrap();
    let code: Vec<_> = module
        .lines()
        .map(|line| line.split("//").next().unwrap())
        .collect();
    let code = code.join(" ");
    let (name, ports) = code.split_once(");").unwrap().0.split_once('(').unwrap();
    let describe = |port: &str| {
        let words = port
            .split_whitespace()
            .filter(|word| !["wire", "reg"].contains(word));
        let words: Vec<_> = words.take_while(|&word| word != "=").collect();
        format!("{}: {}", name.trim(), words.join(" "))
    };
    ports.split(',').map(describe).collect()
}

pub fn ports(program: &Program) -> Facts {
    let of_core = |core| {
        program.onebit(&format!("verilog {core} --out cores"));
        ports_of(&program.path(&format!("cores/onebit_{core}.v")))
    };
    CORES.into_iter().flat_map(of_core).collect()
}

pub fn build(program: &Program) -> Facts {
    let mut facts = keys_of(program, "build --board icebreaker --out built");
    for file in program
        .path("built")
        .read_dir()
        .unwrap()
        .map(Result::unwrap)
    {
        facts.insert(format!("build writes {}", file.file_name().display()));
        if file
            .path()
            .extension()
            .is_some_and(|extension| extension == "v")
        {
            facts.extend(ports_of(&file.path()));
        }
    }
    facts
}

/// All that each stored file says of itself, and a hash of its samples or its loop's fingerprint.
pub fn files(program: &Program) -> Facts {
    let mut facts = Facts::new();
    for name in &program.files {
        let (report, has_samples) = match name.rsplit('.').next().unwrap() {
            "toml" => (program.json(&format!("design --modulator {name}")), false),
            "pcap" | "raw" => (
                program.json(&format!("sdi extract {name} out.wav --force")),
                true,
            ),
            _ => {
                let info = program.json(&format!("info {name}"));
                let is_pcm = info["rate"].as_u64().unwrap() < 1_000_000;
                let exact = if is_pcm {
                    format!("--bits 32 --rate {}", info["rate"])
                } else {
                    "--dop".into()
                };
                program.onebit(&format!("convert {name} out.wav --force {exact}"));
                (info, true)
            }
        };
        // A measurement may differ in its last digits from one processor to another.
        let is_exact = |value: &Value| {
            !(value.is_f64()
                || value.is_object()
                || value.as_array().is_some_and(|array| !array.is_empty()))
        };
        let all = values(&report, format!("{name}: "), |at| format!("[{at}]"));
        let exact = all.into_iter().filter(|(_, value)| is_exact(value));
        facts.extend(exact.map(|(path, value)| format!("{path} = {value}")));
        if has_samples {
            let hash = program.ffmpeg("-i out.wav -map 0:a -c:a pcm_s32le -f md5 -");
            facts.insert(format!("{name}: samples have {}", hash.trim()));
        }
    }
    facts
}
