//! Expressions as Verilog in which every operand has exactly the width that it is used at.

use std::collections::{BTreeMap, BTreeSet};

use super::expression::{Expr, Kind, Operator, Type};
use super::names::Names;
use super::netlist::{Driver, NetId, Netlist, Statement};
use super::text::Text;
use super::tidy;

/// A net that the module needs.
pub struct Live {
    pub name: String,
    pub bits_read: Vec<bool>,
}

/// Renders expressions, and notes which bits of which nets they read.
#[derive(Default)]
pub struct Renderer {
    pub netlist: Netlist,
    pub names: Names,
    pub live: BTreeMap<NetId, Live>,
    /// Live nets whose drivers have not been written yet.
    pub unwritten: Vec<NetId>,
    /// The net being written, after which temporaries are named.
    pub target: NetId,
    /// For each net, the targets that have read it.
    pub readers: BTreeMap<NetId, BTreeSet<NetId>>,
    /// How often each net is read. A read that needs a name counts twice.
    pub reads: BTreeMap<NetId, usize>,
    /// The wires that are written where they are read.
    pub inlined: BTreeMap<NetId, Expr>,
    /// Whether a net that Verilog takes for signed has been read.
    pub has_read_signed: bool,
}

impl Renderer {
    pub fn keep(&mut self, id: NetId) -> &mut Live {
        self.live.entry(id).or_insert_with(|| {
            self.unwritten.push(id);
            let net = &self.netlist.nets[id];
            Live {
                name: self.names.claim(&net.name),
                bits_read: vec![false; net.ty.width],
            }
        })
    }

    /// All of a net, as a name or as bits of one.
    pub fn kept_net(&mut self, id: NetId) -> String {
        *self.reads.entry(self.netlist.source(id)).or_default() += 1;
        self.net(id, 0, self.netlist.nets[id].ty.width).to_string()
    }

    fn net(&mut self, id: NetId, low: usize, width: usize) -> Text {
        let id = self.netlist.source(id);
        if let Some(text) = self.expanded(id, |this, value| this.bits(value, low, width)) {
            return text;
        }
        *self.reads.entry(id).or_default() += 1 + low.min(1);
        self.readers.entry(id).or_default().insert(self.target);
        self.has_read_signed |= self.netlist.nets[id].ty.signed;
        let live = self.keep(id);
        live.bits_read[low..low + width].fill(true);
        Text::select(&live.name, live.bits_read.len(), low, width)
    }

    /// Applies `look` to an inlined wire. Meanwhile it counts as kept, which ends a ring of wires.
    fn expanded<T>(&mut self, id: NetId, look: impl FnOnce(&mut Self, &Expr) -> T) -> Option<T> {
        let value = self.inlined.remove(&id)?;
        let seen = look(self, &value);
        self.inlined.insert(id, value);
        Some(seen)
    }

    fn zeros(&mut self, value: &Expr) -> i128 {
        tidy::zeros(value, &mut |id| {
            (self.expanded(self.netlist.source(id), Self::zeros)).unwrap_or(0)
        })
    }

    /// Bits `low..low + width` of the value, which is extended as its sign asks.
    pub fn bits(&mut self, expr: &Expr, low: usize, width: usize) -> Text {
        let own = expr.ty.width;
        match &*expr.kind {
            Kind::Constant(_, Some(name)) if (low, width) == (0, own) => self.net(*name, 0, own),
            Kind::Constant(value, _) => Text::number(value >> low.min(127), width),
            Kind::Net(_) => self.extended(expr, low, width),
            _ if expr.ty.exact => self.inner_bits(expr, low, width),
            _ => self.extended(expr, low, width),
        }
    }

    fn extended(&mut self, expr: &Expr, low: usize, width: usize) -> Text {
        let own = expr.ty.width;
        let inside = width.min(own.saturating_sub(low));
        let padding = match (width - inside, expr.ty.signed) {
            (0, _) => return self.inner_bits(expr, low, width),
            (count, false) => Text::number(0, count),
            (count, true) => Text::repeated(self.inner_bits(expr, own - 1, 1).to_string(), count),
        };
        match inside {
            0 => padding,
            _ => padding.above(self.inner_bits(expr, low, inside)),
        }
    }

    /// As [`Self::bits`], for a range that needs no extension.
    fn inner_bits(&mut self, expr: &Expr, low: usize, width: usize) -> Text {
        match &*expr.kind {
            Kind::Net(id) => self.net(*id, low, width),
            Kind::Constant(..) => self.bits(expr, low, width),
            Kind::Not(inner) => match &*inner.kind {
                Kind::Compare(left, "==", right) => self.comparison(left, "!=", right),
                _ => self.bits(inner, low, width).inverted(),
            },
            Kind::Reduce(operator, inner) => self.bits(inner, 0, inner.ty.width).reduced(operator),
            Kind::Bitwise(left, operator, right) => {
                self.bitwise([left, right], operator, low, width)
            }
            Kind::Choice(test, then, otherwise) => Text::choice(
                self.bits(test, 0, 1),
                self.bits(then, low, width),
                self.bits(otherwise, low, width),
            ),
            Kind::Arithmetic(left, operator, right) if low == 0 => Text::binary(
                self.bits(left, 0, width),
                operator,
                self.bits(right, 0, width),
            ),
            Kind::Compare(left, operator, right) => self.comparison(left, operator, right),
            Kind::Shift(value, ">>", index)
                if (low, width) == (0, 1) && self.can_index(value, index) =>
            {
                let [value, index] = [value, index].map(|part| self.bits(part, 0, part.ty.width));
                // Braces keep an index unsigned, and as wide as it is written.
                match index.to_string() {
                    bits if bits.ends_with(']') && !bits.contains(' ') => {
                        Text::atom(format!("{value}[{bits}]"))
                    }
                    _ => Text::atom(format!("{value}[{{{index}}}]")),
                }
            }
            Kind::Shift(value, operator, amount)
                if low == 0 && (*operator == "<<" || width >= value.ty.width) =>
            {
                let amount = self.bits(amount, 0, amount.ty.width);
                let shifted = self.bits(value, 0, width);
                match (*operator, value.ty.signed) {
                    // The braces keep an unsigned context from making the shift logical.
                    (">>", true) => {
                        Text::atom(format!("{{$signed({shifted}) >>> {}}}", amount.operand()))
                    }
                    _ => Text::binary(shifted, operator, amount),
                }
            }
            Kind::Shift(_, ">>", _) => {
                self.temporary(expr, expr.ty.width.max(low + width), low, width)
            }
            Kind::Arithmetic(..) | Kind::Shift(..) => self.temporary(expr, low + width, low, width),
            Kind::Window(inner, offset) => match low.checked_add_signed(*offset) {
                Some(low) => self.bits(inner, low, width),
                None => match offset.unsigned_abs() - low {
                    zeros if zeros >= width => Text::number(0, width),
                    zeros => self
                        .bits(inner, 0, width - zeros)
                        .above(Text::number(0, zeros)),
                },
            },
            Kind::Replace(value, index, bit) if (low..low + width).contains(index) => {
                let mut text = self.bits(bit, 0, 1);
                if index + 1 < low + width {
                    text = self
                        .bits(value, index + 1, low + width - index - 1)
                        .above(text);
                }
                match index - low {
                    0 => text,
                    below => text.above(self.bits(value, low, below)),
                }
            }
            Kind::Replace(value, ..) => self.bits(value, low, width),
        }
    }

    /// A mask, or an `|` of fields that do not overlap, is written as a concatenation.
    fn bitwise(&mut self, sides: [&Expr; 2], operator: Operator, low: usize, width: usize) -> Text {
        let zeros = sides.map(|side| self.zeros(side));
        // For each bit, the one side that gives it, or `Some(None)` if it is zero.
        let source = |bit: usize| match (operator, zeros.map(|zeros| zeros >> bit.min(127) & 1)) {
            _ if bit >= 127 => None,
            ("&", [1, _] | [_, 1]) | (_, [1, 1]) => Some(None),
            ("&", _) => sides[1].value().map(|_| Some(0)),
            (_, [_, 1]) => Some(Some(0)),
            (_, [1, _]) => Some(Some(1)),
            _ => None,
        };
        let sources: Option<Vec<Option<usize>>> = (low..low + width).map(source).collect();
        let runs: Vec<_> = sources
            .iter()
            .flat_map(|all| all.chunk_by(|a, b| a == b))
            .collect();
        if runs.is_empty() || runs.len() > if operator == "&" { 2 } else { 4 } {
            let [left, right] = sides.map(|side| self.bits(side, low, width));
            return Text::binary(left, operator, right);
        }
        let mut from = low + width;
        let fields = runs.iter().rev().map(|run| {
            from -= run.len();
            match run[0] {
                Some(side) => self.bits(sides[side], from, run.len()),
                None => Text::number(0, run.len()),
            }
        });
        fields.reduce(Text::above).expect("there is a run")
    }

    /// Whether `value` is a register, and `index` cannot point past its end.
    fn can_index(&self, value: &Expr, index: &Expr) -> bool {
        let Kind::Net(id) = *value.kind else {
            return false;
        };
        let source = &self.netlist.nets[self.netlist.source(id)];
        let is_register = matches!(source.driver, Driver::Register { .. });
        let fits = 1_usize.checked_shl(index.ty.width as u32) == Some(value.ty.width);
        is_register && fits && !index.ty.signed
    }

    fn comparison(&mut self, left: &Expr, operator: Operator, right: &Expr) -> Text {
        let (ty, has_order) = (left.ty.common(right.ty), !matches!(operator, "==" | "!="));
        let [left, right] = [left, right].map(|side| {
            self.has_read_signed = false;
            match self.bits(side, 0, ty.width) {
                text if has_order && ty.signed => Text::atom(format!("$signed({text})")),
                text if has_order && self.has_read_signed => {
                    Text::atom(format!("$unsigned({text})"))
                }
                text => text,
            }
        });
        Text::binary(left, operator, right)
    }

    /// Verilog selects bits from nets only, so the expression gets one of `size` bits.
    fn temporary(&mut self, expr: &Expr, size: usize, low: usize, width: usize) -> Text {
        let driver = Driver::Logic(vec![Statement::Assign(expr.clone())]);
        let id = (self.netlist).add_part(self.target, "term", Type::unsigned(size), driver);
        self.net(id, low, width)
    }
}
