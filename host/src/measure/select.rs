//! Which designs a request means.

use std::fs;

use onebit_sim::guest::Files;

use super::ours::Sheet;
use super::subject::Subject;
use super::{Request, listed, wrong};
use crate::audio::{self, text};
use crate::{Error, Monitor, Result};

pub fn all(request: &Request, monitor: &Monitor) -> Result<Vec<Subject>> {
    let texts: Vec<String> = request
        .files
        .iter()
        .map(|path| read(path))
        .collect::<Result<_>>()?;
    let files = Files::read(&request.files)?;
    let modules: Vec<&str> = files.modules().collect();
    let mut tops = request.tops.clone();
    if let Some(top) = tops.iter().find(|top| !modules.contains(&&*top.name)) {
        let all = listed(&modules);
        return wrong(format!(
            "there is no module `{}`; the files hold: {all}",
            top.name
        ));
    }
    if tops.is_empty() {
        tops = files
            .tops()
            .iter()
            .filter_map(|name| name.parse().ok())
            .collect();
    }
    if tops.is_empty() {
        let why =
            "the files hold no module with ports; name the design's own, and not only a bench";
        return Err(audio::Error::Unsuitable(why.into()).into());
    }
    let twice = (0..modules.len()).filter(|&at| modules[..at].contains(&modules[at]));
    monitor.warn(twice.map(|at| format!("`{}` is defined again; the first is used", modules[at])));

    let (mut subjects, mut passed_over) = (Vec::new(), Vec::new());
    for top in &tops {
        monitor.check()?;
        let sheet = Sheet::of(&top.name, &texts);
        match Subject::new(top, &files, &sheet, request, tops.len() == 1) {
            Ok(subject) => {
                monitor.warn(subject.doubts(&sheet));
                subjects.push(subject);
            }
            Err(Error::Request(why)) if request.tops.is_empty() => passed_over.push(why),
            Err(error) => return Err(error),
        }
    }
    if subjects.is_empty() {
        return wrong(passed_over.join("\n"));
    }
    monitor.warn(passed_over.iter().map(|why| format!("not measured: {why}")));
    check_all_was_used(request, &subjects)?;
    Ok(subjects)
}

fn read(path: &std::path::Path) -> Result<String> {
    let name = text::path(path);
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    if extension == "vhd" || extension == "vhdl" {
        return wrong(format!(
            "{name} is VHDL; make Verilog of it with `ghdl synth --out=verilog`, or analyze a VCD of it"
        ));
    }
    let bytes = fs::read(path).map_err(audio::Error::reading(&name))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

/// A name may be missing from some of several designs, but not from all.
fn check_all_was_used(request: &Request, subjects: &[Subject]) -> Result<()> {
    let ports = || subjects.iter().flat_map(Subject::ports);
    let named = (request.ports.iter()).map(|(_, text)| text.trim_start_matches(['!', '~']));
    let named = named.filter_map(|text| text.split('[').next());
    for name in named.chain(request.values.iter().map(|(name, _)| &**name)) {
        if !ports().any(|port| port.name == name) {
            return wrong(format!("no design has a port `{name}`"));
        }
    }
    let is_used = |name| {
        subjects
            .iter()
            .flat_map(|it| &it.parameters)
            .any(|it| &it.0 == name)
    };
    match request.parameters.iter().find(|(name, _)| !is_used(name)) {
        Some((name, _)) => wrong(format!("no design has a parameter `{name}`")),
        None => Ok(()),
    }
}
