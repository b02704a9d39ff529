//! A core's data sheet, which is the comment at the top of its file.

use crate::verilog::{Direction, Module, wrap};

const COLUMNS: usize = 96;

pub struct Sheet {
    /// What the core does, in a line.
    pub summary: String,
    /// Each port's meaning and format. `clock` and `reset` need no entry.
    pub ports: Vec<(String, String)>,
    pub latency_clocks: usize,
    /// What the latency spans, such as `from enable to valid`.
    pub latency_span: &'static str,
    /// Paragraphs on timing and the design. Lines that start with a space stay as they are.
    pub notes: String,
}

/// [`Sheet::ports`], from any kind of text.
pub fn ports(ports: &[(&str, &str)]) -> Vec<(String, String)> {
    let owned = |&(port, meaning): &(&str, &str)| (port.into(), meaning.into());
    ports.iter().map(owned).collect()
}

/// A rate as a sheet gives it: `7.056 MHz`, `44.1 kHz`.
pub fn hertz(rate: u32) -> String {
    match rate {
        1_000_000.. => format!("{} MHz", f64::from(rate) / 1e6),
        _ => format!("{} kHz", f64::from(rate) / 1e3),
    }
}

impl Sheet {
    pub(super) fn meaning(&self, port: &str) -> Option<&str> {
        let given = self.ports.iter().find(|(name, _)| name == port);
        given.map(|(_, text)| text.as_str()).or(match port {
            "clock" => Some("Everything happens on its rising edge."),
            "reset" => Some("Synchronous, active high."),
            _ => None,
        })
    }

    pub(super) fn comment(&self, module: &Module) -> String {
        let (name, ports) = (module.name(), module.ports());
        let mut lines = wrap(&format!("{name}: {}", self.summary), COLUMNS);
        lines.extend(["", "Ports"].map(String::from));
        let name_width = ports.iter().map(|port| port.name.len()).max().unwrap_or(0);
        for port in ports {
            let direction = match port.direction {
                Direction::Input => "in",
                _ => "out",
            };
            let (name, width) = (&port.name, port.width);
            let mut lead = format!("  {name:name_width$}  {direction:3} {width:2}  ");
            for line in wrap(self.meaning(name).unwrap_or_default(), COLUMNS - lead.len()) {
                lines.push(format!("{lead}{line}"));
                lead = " ".repeat(lead.len());
            }
        }
        let text = format!(
            "\nLatency: {} clock{}, {}.\n\n{}\n\n\
             Written by onebit {} ({}). It is plain Verilog-2005 and needs no other file. \
             {name}_tb.v checks it against the golden model.",
            self.latency_clocks,
            if self.latency_clocks == 1 { "" } else { "s" },
            self.latency_span,
            self.notes.trim_end(),
            env!("CARGO_PKG_VERSION"),
            env!("CARGO_PKG_LICENSE"),
        );
        lines.extend(wrap(&text, COLUMNS));
        let comment = |line: &String| format!("// {line}").trim_end().to_owned() + "\n";
        lines.iter().map(comment).collect::<String>() + "\n"
    }
}
