//! Expressions with the widths that they have in Rust, and constant folding.

use super::netlist::NetId;

#[derive(Clone, Copy, PartialEq)]
pub struct Type {
    pub width: usize,
    pub signed: bool,
    /// A plain integer, such as a literal or a `Word`: sums grow and never wrap.
    pub exact: bool,
}

impl Type {
    pub const BIT: Self = Self::unsigned(1);

    pub const fn unsigned(width: usize) -> Self {
        Self {
            width,
            signed: false,
            exact: false,
        }
    }

    /// The narrowest type that holds every value of both.
    pub fn common(self, other: Self) -> Self {
        let signed = self.signed || other.signed;
        let needs = |ty: Self| ty.width + usize::from(signed && !ty.signed);
        let is_word = |ty: Self| ty.exact && ty.signed;
        Self {
            width: needs(self).max(needs(other)),
            signed,
            exact: is_word(self) || is_word(other) || (self.exact && other.exact),
        }
    }

    fn grown(self, bits: usize) -> Self {
        let width = self.width + if self.exact { bits } else { 0 };
        Self { width, ..self }
    }

    fn wrap(self, value: i128) -> i128 {
        let spare = 128_usize.saturating_sub(self.width);
        match (self.exact, self.signed) {
            (true, _) => value,
            (_, true) => value << spare >> spare,
            _ => ((value as u128) << spare >> spare) as i128,
        }
    }
}

/// An operator, as Verilog spells it.
pub type Operator = &'static str;

#[derive(Clone)]
pub struct Expr {
    pub ty: Type,
    pub kind: Box<Kind>,
}

#[derive(Clone)]
pub enum Kind {
    Net(NetId),
    /// A value, and the `localparam` that names it.
    Constant(i128, Option<NetId>),
    Not(Expr),
    Reduce(Operator, Expr),
    Bitwise(Expr, Operator, Expr),
    Arithmetic(Expr, Operator, Expr),
    Compare(Expr, Operator, Expr),
    /// A shift by a signal.
    Shift(Expr, Operator, Expr),
    /// The bits of a value from an offset upwards; a negative offset shifts zeros in.
    Window(Expr, isize),
    /// A value with one bit replaced.
    Replace(Expr, usize, Expr),
    /// A test, and the values if it holds and if not.
    Choice(Expr, Expr, Expr),
}

impl Expr {
    pub fn new(ty: Type, kind: Kind) -> Self {
        let kind = Box::new(kind);
        Self { ty, kind }
    }

    pub fn literal(value: i128) -> Self {
        let signed = value < 0;
        let magnitude = if signed { !value } else { value };
        let width = (128 - magnitude.leading_zeros() as usize + usize::from(signed)).max(1);
        Self::constant(
            value,
            Type {
                width,
                signed,
                exact: true,
            },
        )
    }

    pub fn constant(value: i128, ty: Type) -> Self {
        Self::new(ty, Kind::Constant(ty.wrap(value), None))
    }

    pub fn value(&self) -> Option<i128> {
        match *self.kind {
            Kind::Constant(value, _) => Some(value),
            _ => None,
        }
    }

    pub fn inverted(self) -> Self {
        match self.value() {
            Some(value) if self.ty.exact => Self::literal(!value),
            Some(value) => Self::constant(!value, self.ty),
            None => Self::new(self.ty, Kind::Not(self)),
        }
    }

    /// The bits from `offset` upwards, read as `ty`.
    pub fn window(self, offset: isize, ty: Type) -> Self {
        match self.value() {
            Some(value) if offset < 0 => Self::constant(value << (-offset).min(127), ty),
            Some(value) => Self::constant(value >> offset.min(127), ty),
            None => Self::new(ty, Kind::Window(self, offset)),
        }
    }

    pub fn binary(self, operator: Operator, right: Self) -> Self {
        if matches!(operator, "<<" | ">>") {
            return self.shifted(operator, right);
        }
        let common = self.ty.common(right.ty);
        let ty = match operator {
            "+" | "-" => common.grown(1),
            "*" => common.grown(common.width),
            "&" | "|" | "^" => common,
            _ => Type::BIT,
        };
        let all_ones = (!ty.exact).then(|| ty.wrap(-1));
        match (self.value(), operator, right.value()) {
            (Some(a), _, Some(b)) if ty.exact => Self::literal(evaluate(a, operator, b)),
            (Some(a), _, Some(b)) => Self::constant(evaluate(a, operator, b), ty),
            (Some(0), "&", _) | (_, "&", Some(0)) => Self::constant(0, ty),
            (Some(0), "+" | "|" | "^", _) => right.window(0, ty),
            (_, "+" | "-" | "|" | "^", Some(0)) => self.window(0, ty),
            (mask @ Some(_), "&", _) if mask == all_ones => right.window(0, ty),
            (_, "&", mask @ Some(_)) if mask == all_ones => self.window(0, ty),
            (_, "+" | "-" | "*", _) => Self::new(ty, Kind::Arithmetic(self, operator, right)),
            (_, "&" | "|" | "^", _) => Self::new(ty, Kind::Bitwise(self, operator, right)),
            _ => Self::new(ty, Kind::Compare(self, operator, right)),
        }
    }

    fn shifted(self, operator: Operator, amount: Self) -> Self {
        let ty = self.ty;
        match (operator, amount.value()) {
            ("<<", Some(bits)) => self.window(-bits as isize, ty.grown(bits as usize)),
            (_, Some(bits)) => self.window(bits as isize, ty),
            ("<<", None) => {
                let furthest = (1 << amount.ty.width.min(7)) - 1;
                Self::new(ty.grown(furthest), Kind::Shift(self, operator, amount))
            }
            _ => Self::new(ty, Kind::Shift(self, operator, amount)),
        }
    }

    /// Replaces each net that it reads.
    pub fn substitute(&mut self, replacement: &mut impl FnMut(NetId) -> Option<Expr>) {
        match &mut *self.kind {
            Kind::Net(net) => {
                if let Some(new) = replacement(*net) {
                    *self = new.window(0, self.ty);
                }
            }
            Kind::Constant(..) => {}
            Kind::Choice(a, b, c) => [a, b, c]
                .into_iter()
                .for_each(|part| part.substitute(replacement)),
            Kind::Not(a) | Kind::Reduce(_, a) | Kind::Window(a, _) => a.substitute(replacement),
            Kind::Bitwise(a, _, b)
            | Kind::Arithmetic(a, _, b)
            | Kind::Compare(a, _, b)
            | Kind::Shift(a, _, b)
            | Kind::Replace(a, _, b) => {
                a.substitute(replacement);
                b.substitute(replacement);
            }
        }
    }
}

fn evaluate(a: i128, operator: Operator, b: i128) -> i128 {
    match operator {
        "+" => a.wrapping_add(b),
        "-" => a.wrapping_sub(b),
        "*" => a.wrapping_mul(b),
        "&" => a & b,
        "|" => a | b,
        "^" => a ^ b,
        "==" => (a == b).into(),
        "!=" => (a != b).into(),
        "<" => (a < b).into(),
        "<=" => (a <= b).into(),
        ">" => (a > b).into(),
        _ => (a >= b).into(),
    }
}
