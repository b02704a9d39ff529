//! Gives ports their roles, by their names, directions and widths.

use onebit_hdl::verilog::Direction;
use onebit_sim::guest::Port;

use super::listed;
use super::roles::{Role, Wire};

/// Words that only say which way a port faces, or what kind of net it is.
const AFFIXES: &str = "i o in out input output io w r sys";
/// Words of outputs that are no audio.
const STATUS: &str = "valid tvalid vld ready tready rdy overload overflow ovf clip locked busy done \
    clk clock error err strobe stb tick req ack led oe";
const ACTIVE_LOW: &str = "n b l ni neg bar low rstn resetn resn clrn rstb resetb nrst nreset nres \
    arstn aresetn srstn";

/// The words that suggest a role.
fn hints(role: Role) -> &'static str {
    match role {
        Role::Clock => "clk clock ck aclk mclk sysclk clkin clki iclk",
        Role::Reset => {
            "rst reset res clr clear arst areset srst irst rstn resetn resn clrn rstb resetb nrst \
             nreset nres arstn aresetn srstn"
        }
        Role::Enable => "en ena enable enabled ce cen clken clkena tick",
        Role::Valid => "valid tvalid vld dv wr we load stb strobe",
        Role::Ready => "ready tready rdy",
        Role::I2sClock => "i2s_clock bclk bck sck sclk",
        Role::I2sSelect => "i2s_select lrclk lrck ws wclk",
        Role::I2sData => "i2s_data sdata sd sdi sdin din data",
        Role::Spdif => "spdif",
        Role::Sample => {
            "sample samples pcm audio data tdata din datain dacin d x u value signal snd"
        }
        Role::Pin => "pdm dsd pwm dac dacout dout q y pin bit bitstream audio sd sdm dsm",
    }
}

/// Adds the roles that `wires` lack, from the ports that are `free`. The error says what is unclear.
pub fn complete(wires: &mut Vec<Wire>, free: &[&Port]) -> Result<(), String> {
    use Role::*;
    let mut guess = Guess { wires, free };
    let has_words = free
        .iter()
        .any(|port| port.direction == Direction::Input && port.width >= 8);
    if !guess.has(Sample) && (!has_words || guess.has(I2sClock)) {
        guess.by_name(Spdif)?;
        guess.by_name(I2sSelect)?;
    }
    if guess.has(I2sSelect) || guess.has(I2sClock) || guess.has(I2sData) {
        [I2sSelect, I2sClock, I2sData]
            .into_iter()
            .try_for_each(|role| guess.needed(role))?;
    }
    // Before the clock, so that `clk_en` and `clk_rst` are gone.
    guess.by_name(Reset)?;
    guess.by_name(Enable)?;
    guess.needed(Clock)?;
    if !guess.has(I2sData) && !guess.has(Spdif) {
        guess.needed(Sample)?;
        guess.by_name(Valid)?;
    }
    if guess.has(Valid) {
        guess.by_name(Ready)?;
    }
    guess.needed(Pin)?;
    wires.sort_by_key(|wire| wire.role);
    Ok(())
}

struct Guess<'a> {
    wires: &'a mut Vec<Wire>,
    free: &'a [&'a Port],
}

impl<'a> Guess<'a> {
    fn has(&self, role: Role) -> bool {
        self.wires.iter().any(|wire| wire.role == role)
    }

    fn candidates(&self, role: Role) -> Vec<&'a Port> {
        let is_taken = |port: &Port| self.wires.iter().any(|wire| wire.port.name == port.name);
        // A wider output may be a binary number, unless it is named as our DAC's are.
        let could_be_pins =
            |port: &Port| (port.width == 1 || has_word(port, "pins")) && !has_word(port, STATUS);
        let suits = |port: &&Port| {
            role.suits(port, port.width)
                && !is_taken(port)
                && (role != Role::Pin || could_be_pins(port))
        };
        self.free.iter().copied().filter(suits).collect()
    }

    /// For a role that a design need not have.
    fn by_name(&mut self, role: Role) -> Result<(), String> {
        let mut found = self.candidates(role);
        found.retain(|port| has_word(port, hints(role)));
        match found.len() {
            _ if self.has(role) => {}
            2.. if !role.may_repeat() => return Err(unclear(role, &found)),
            _ => found.into_iter().for_each(|port| self.take(role, port)),
        }
        Ok(())
    }

    /// Takes the only port that passes the strictest test which any passes.
    fn needed(&mut self, role: Role) -> Result<(), String> {
        if self.has(role) {
            return Ok(());
        }
        let is_plain = |port: &Port| {
            let mut words = words(&port.name);
            words.retain(|word| !is_among(word, AFFIXES));
            is_among(&words.join("_"), hints(role)) || port.name == "pins_0"
        };
        let is_hinted = |port: &Port| has_word(port, hints(role));
        let is_wide = |port: &Port| port.width >= 8;
        // A narrow `data` beside a wide `level` is more likely a setting.
        let mut candidates = self.candidates(role);
        if role == Role::Sample && candidates.iter().any(|port| is_wide(port)) {
            candidates.retain(|port| is_wide(port));
        }
        let tests: [&dyn Fn(&Port) -> bool; 3] = [&is_plain, &is_hinted, &|_| true];
        let passing = |test: &dyn Fn(&Port) -> bool| {
            Vec::from_iter(candidates.iter().copied().filter(|port| test(port)))
        };
        let found = tests
            .into_iter()
            .map(passing)
            .find(|found| !found.is_empty());
        match found.unwrap_or_default()[..] {
            [only] => self.take(role, only),
            ref several => return Err(unclear(role, several)),
        }
        Ok(())
    }

    fn take(&mut self, role: Role, port: &Port) {
        self.wires.push(Wire {
            role,
            port: port.clone(),
            bits: 0..port.width,
            is_inverted: role.may_repeat() && has_word(port, ACTIVE_LOW),
            is_guessed: true,
        });
    }
}

fn unclear(role: Role, candidates: &[&Port]) -> String {
    let names = listed(candidates.iter().map(|port| &port.name));
    match candidates {
        [] => format!("no port looks like the {role}; add --port {role}=NAME"),
        [first, ..] => format!(
            "the {role} could be any of {names}; add --port {role}={} or the like",
            first.name
        ),
    }
}

fn has_word(port: &Port, list: &str) -> bool {
    is_among(&port.name, list) || words(&port.name).iter().any(|word| is_among(word, list))
}

fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace()
        .any(|other| other.eq_ignore_ascii_case(word))
}

/// `iClk50_n` is `i`, `clk`, `50` and `n`.
fn words(name: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), '_');
    for letter in name.chars() {
        let is_capital = last.is_lowercase() && letter.is_uppercase();
        if is_capital || last.is_ascii_digit() != letter.is_ascii_digit() {
            spaced.push('_');
        }
        spaced.push(letter.to_ascii_lowercase());
        last = letter;
    }
    spaced
        .split('_')
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect()
}
