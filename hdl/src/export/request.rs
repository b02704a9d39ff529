//! The options that a core declares, and the values that a caller gives them.

use std::collections::BTreeMap;

use onebit_dsp::design::Design;

use super::{Core, Error, listed};

/// One option of a core. Cores that share an option's name give it the same variant of [`Kind`].
#[derive(Debug)]
#[non_exhaustive]
pub struct Setting {
    /// As on the command line, without the dashes: `clocks-per-sample`.
    pub name: &'static str,
    /// What it takes.
    pub kind: Kind,
    /// What it does, and its default.
    pub help: &'static str,
}

/// What an option takes.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Kind {
    /// A [`Value::Whole`] from the first number to the second.
    Count(u32, u32),
    /// A [`Value::Whole`] in hertz.
    Rate,
    /// A [`Value::Real`] in seconds.
    Time,
    /// A [`Value::Real`] in decibels.
    Level,
    /// One of these, as a [`Value::Word`].
    Choice(&'static [&'static str]),
    /// A [`Value::Design`].
    Design,
}

/// An option's value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Value {
    /// A count or a rate.
    Whole(u32),
    /// A time or a level.
    Real(f64),
    /// A choice.
    Word(String),
    /// A modulator's loop.
    Design(Design),
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
value_from!(u32 => Whole, f64 => Real, &str => Word, Design => Design);

impl Setting {
    /// The error for a value that is missing, or is not `expected`.
    pub(crate) fn must_be(&self, expected: impl Into<String>) -> Error {
        let (option, expected) = (self.name, expected.into());
        Error::Value { option, expected }
    }

    fn check(&self, value: &Value) -> Result<(), Error> {
        Err(self.must_be(match (self.kind, value) {
            (Kind::Count(low, high), Value::Whole(n)) if (low..=high).contains(n) => return Ok(()),
            (Kind::Rate, Value::Whole(1..)) | (Kind::Design, Value::Design(_)) => return Ok(()),
            (Kind::Time, Value::Real(0.0..f64::INFINITY)) => return Ok(()),
            (Kind::Level, Value::Real(_)) => return Ok(()),
            (Kind::Choice(all), Value::Word(word)) if all.contains(&&**word) => return Ok(()),
            (Kind::Count(low, high), _) => format!("a whole number from {low} to {high}"),
            (Kind::Rate, _) => "a whole number of hertz, above zero".into(),
            (Kind::Time, _) => "a time of zero or more".into(),
            (Kind::Level, _) => "a number of decibels".into(),
            (Kind::Choice(all), _) => format!("one of {}", listed(all)),
            (Kind::Design, _) => "a modulator's design".into(),
        }))
    }
}

/// What is asked of a core. Whatever is not set has its default.
#[derive(Clone, Debug, Default)]
pub struct Request {
    pub(super) name: Option<String>,
    values: BTreeMap<String, Value>,
}

impl Request {
    /// Asks for the defaults.
    pub fn new() -> Self {
        Self::default()
    }

    /// Names the module and its files; the default is `onebit_` and the core's name.
    pub fn named(mut self, name: &str) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Sets one of the core's [options](Core::options).
    pub fn with(mut self, option: &str, value: impl Into<Value>) -> Self {
        self.values.insert(option.into(), value.into());
        self
    }

    /// What the core `dac` shares with its golden model.
    #[doc(hidden)]
    pub fn dac(&self) -> Result<onebit_dsp::dac::Plan, Error> {
        self.check(&crate::dac::sheet::CORE)?;
        crate::dac::sheet::plan(self)
    }

    /// What a generated `decimator` shares with its golden model.
    #[doc(hidden)]
    pub fn decimator(&self) -> Result<onebit_dsp::decimator::Design, Error> {
        self.check(&crate::decimator::sheet::CORE)?;
        crate::decimator::sheet::design(self)
    }

    pub(super) fn check(&self, core: &Core) -> Result<(), Error> {
        self.values.iter().try_for_each(|(name, value)| {
            let unknown = || Error::NoSuchOption {
                core: core.name,
                option: name.clone(),
            };
            core.option(name).ok_or_else(unknown)?.check(value)
        })
    }

    /// The value that was given for an option.
    pub(crate) fn get(&self, option: &Setting) -> Option<&Value> {
        self.values.get(option.name)
    }

    /// The count or the rate that was given for an option.
    pub(crate) fn whole(&self, option: &Setting) -> Option<u32> {
        match self.get(option)? {
            &Value::Whole(number) => Some(number),
            _ => None,
        }
    }
}
