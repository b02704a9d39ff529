//! Text for people.

/// Spells out control characters, so that a tag or a file name cannot steer the terminal.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let reorders_text = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
        if character.is_control() || reorders_text {
            safe.extend(character.escape_default());
        } else {
            safe.push(character);
        }
    }
    safe
}

/// As [`escape`], and safe in the text or a quoted attribute of HTML or XML.
pub fn markup(text: &str) -> String {
    (escape(text).replace('&', "&amp;").replace('"', "&quot;"))
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        // XML has no spelling for these two.
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}

/// Such as `1 channel` or `2 channels`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// A path, made safe to print.
pub fn path(path: &std::path::Path) -> String {
    escape(&path.to_string_lossy())
}

/// An error's message, followed by those of its sources.
pub fn with_causes(error: &(dyn std::error::Error + 'static)) -> String {
    let messages: Vec<_> = anyhow::Chain::new(error).map(ToString::to_string).collect();
    messages.join(": ")
}

#[cfg(test)]
mod tests {
    #[test]
    fn escapes_controls_and_keeps_letters() {
        assert_eq!(super::escape("é音\x1b[2J\n"), "é音\\u{1b}[2J\\n");
    }
}
