//! A data sheet: one HTML page that loads nothing and runs nothing. All that goes into it is text.
//! Public for our own crates only, and free to change.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use crate::plot::Figure;
use crate::text::markup;
use crate::{Error, Result};

const HEAD: &str = r#"<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { max-width: 800px; margin: 2em auto; padding: 0 1em; font: 15px/1.45 system-ui, sans-serif;
       color: #1a1a1a; background: white; overflow-wrap: anywhere }
h1 { font-size: 1.6em }
h2 { font-size: 1.2em; margin-top: 2em; border-bottom: 1px solid #c8c8c8; break-after: avoid }
div { overflow-x: auto }
table { border-collapse: collapse; margin: 1em 0; font-variant-numeric: tabular-nums; overflow-wrap: normal }
th, td { padding: .25em .55em; text-align: left; vertical-align: top; border-bottom: 1px solid #e4e4e4 }
th { background: #f0f5fa }
svg { display: block; max-width: 100%; height: auto; break-inside: avoid }
pre { padding: .7em; background: #f0f5fa; white-space: pre-wrap }
.warning { padding-left: .7em; border-left: 4px solid #d55e00 }
</style>
"#;

pub struct Page {
    title: String,
    /// What follows the title.
    html: String,
    drawings: usize,
}

/// Refuses a name under which no browser would open the page.
pub fn check_name(path: &Path) -> Result<()> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    match extension == "html" || extension == "htm" {
        true => Ok(()),
        false => Err(Error::Request(format!(
            "cannot write a report as {}: end its name in .html",
            path.display()
        ))),
    }
}

impl Page {
    pub fn new(title: &str) -> Self {
        Self {
            title: markup(title),
            html: String::new(),
            drawings: 0,
        }
    }

    pub fn heading(&mut self, text: &str) -> &mut Self {
        self.element("h2", text)
    }

    pub fn text(&mut self, text: &str) -> &mut Self {
        self.element("p", text)
    }

    pub fn warnings(&mut self, warnings: impl IntoIterator<Item: AsRef<str>>) -> &mut Self {
        for warning in warnings {
            self.html += &format!("<p class=\"warning\">{}</p>\n", markup(warning.as_ref()));
        }
        self
    }

    /// The first row holds the headings.
    pub fn table(&mut self, rows: impl IntoIterator<Item: AsRef<[String]>>) -> &mut Self {
        self.html += "<div><table>\n";
        for (number, row) in rows.into_iter().enumerate() {
            self.html += "<tr>";
            for cell in row.as_ref() {
                self.element(if number == 0 { "th" } else { "td" }, cell);
            }
            self.html += "</tr>\n";
        }
        self.html += "</table></div>\n";
        self
    }

    pub fn figure(&mut self, figure: &Figure) -> &mut Self {
        for drawing in figure.drawings(self.drawings) {
            self.html += &drawing;
            self.drawings += 1;
        }
        self
    }

    /// Ends with the words of the command that made it, if there are any, as a shell takes them.
    pub fn finish(mut self, command: &[String]) -> String {
        self.heading(concat!("Made by onebit ", env!("CARGO_PKG_VERSION")));
        if !command.is_empty() {
            let words: Vec<String> = command.iter().map(|word| quoted(word)).collect();
            self.element("pre", &words.join(" "));
        }
        let Self { title, html, .. } = self;
        format!("{HEAD}<title>{title}</title>\n<h1>{title}</h1>\n{html}</html>\n")
    }

    /// The same as a part of someone else's page, such as a notebook: no style, and small headings.
    pub fn fragment(&self) -> String {
        // Other fragments may be on that page, so the drawings' ids get a mark of their own.
        let mut hasher = DefaultHasher::new();
        self.html.hash(&mut hasher);
        let mark = format!("{:x}-area", hasher.finish());
        let html = (self.html.replace("h2>", "h5>"))
            .replace(" id=\"area", &format!(" id=\"a{mark}"))
            .replace("=\"url(#area", &format!("=\"url(#a{mark}"))
            .replace(
                "<svg ",
                "<svg style=\"display: block; max-width: 100%; height: auto\" ",
            );
        format!("<div>\n<h4>{}</h4>\n{html}</div>\n", self.title)
    }

    fn element(&mut self, tag: &str, text: &str) -> &mut Self {
        self.html += &format!("<{tag}>{}</{tag}>\n", markup(text));
        self
    }
}

fn quoted(word: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "-_./=,:+@".contains(letter);
    match !word.is_empty() && word.chars().all(is_plain) {
        true => word.to_owned(),
        false => format!("'{}'", word.replace('\'', r"'\''")),
    }
}
