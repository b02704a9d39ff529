//! Which modules a preprocessed text defines, and which of them use which.
//!
//! Verilator could say, but in a format that differs between its versions.

#[derive(Debug)]
pub struct Outline(Vec<Definition>);

#[derive(Debug)]
struct Definition {
    name: String,
    /// Up to `endmodule`.
    tokens: Vec<String>,
}

impl Outline {
    pub fn of(text: &str) -> Self {
        let code = text.lines().filter(|line| !line.starts_with("`line"));
        let mut tokens = code.flat_map(tokens);
        let mut modules = Vec::new();
        while tokens.any(|token| matches!(token, "module" | "macromodule")) {
            let mut own = tokens.by_ref().take_while(|&token| token != "endmodule");
            if let Some(name) = own.find(|&token| !matches!(token, "automatic" | "static")) {
                modules.push(Definition {
                    name: name.to_owned(),
                    tokens: own.map(String::from).collect(),
                });
            }
        }
        Self(modules)
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|module| module.name.as_str())
    }

    pub fn tops(&self) -> Vec<&str> {
        let designs: Vec<_> = self.0.iter().filter(|module| module.has_ports()).collect();
        let mut tops = Vec::new();
        for name in designs.iter().map(|module| module.name.as_str()) {
            let is_used = (designs.iter()).any(|other| other.name != name && other.uses(name));
            if !is_used && !tops.contains(&name) {
                tops.push(name);
            }
        }
        tops
    }

    pub fn mentions(&self, module: &str, name: &str) -> bool {
        self.place(module, name).is_some()
    }

    /// Where a name first stands in a module.
    pub fn place(&self, module: &str, name: &str) -> Option<usize> {
        let module = self.0.iter().find(|other| other.name == module)?;
        (module.tokens.iter()).position(|token| token.trim_start_matches('\\') == name)
    }
}

impl Definition {
    /// Its header ends with a list that is neither empty nor that of its parameters.
    fn has_ports(&self) -> bool {
        let (mut depth, mut found, mut is_import) = (0, false, false);
        let token = |at: usize| self.tokens.get(at).map_or("", String::as_str);
        for at in 0..self.tokens.len() {
            match token(at) {
                "import" => is_import = true,
                ";" if is_import => is_import = false,
                ";" => break,
                "(" => {
                    found |= depth == 0 && token(at.wrapping_sub(1)) != "#" && token(at + 1) != ")";
                    depth += 1;
                }
                ")" => depth -= 1,
                _ => {}
            }
        }
        found
    }

    /// An instance is the module's name, and then its parameters, or its own name and its ports.
    fn uses(&self, module: &str) -> bool {
        self.tokens.windows(3).any(|next| {
            let is_named = next[1].starts_with(is_of_a_word) && matches!(&*next[2], "(" | "[");
            next[0] == module && (next[1] == "#" || is_named)
        })
    }
}

fn is_of_a_word(letter: char) -> bool {
    letter.is_ascii_alphanumeric() || matches!(letter, '_' | '$')
}

/// Words, strings and single signs.
fn tokens(mut line: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        line = line.trim_start();
        let first = line.chars().next()?;
        let mut is_escaped = true;
        let closes = |letter: char| {
            let closes = letter == '"' && !is_escaped;
            is_escaped = letter == '\\' && !is_escaped;
            closes
        };
        let length = match first {
            '"' => line.find(closes).map(|end| end + 1),
            '\\' => line.find(char::is_whitespace),
            _ if is_of_a_word(first) => line.find(|letter| !is_of_a_word(letter)),
            _ => Some(first.len_utf8()),
        };
        let (token, rest) = line.split_at(length.unwrap_or(line.len()));
        line = rest;
        Some(token)
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_top_has_ports_and_no_user_but_a_bench() {
        let outline = super::Outline::of(
            r#"module adder #(parameter W = (2)) (input a); endmodule
            module dac import p::*; (input a); adder #(3) one (a); initial $display("\" module x(y);"); endmodule
            module automatic other(a); input a; wire dac; endmodule
            module bench #(parameter N = 1) (); dac it (1); endmodule"#,
        );
        assert_eq!(outline.names().count(), 4);
        assert_eq!(outline.tops(), ["dac", "other"]);
    }
}
