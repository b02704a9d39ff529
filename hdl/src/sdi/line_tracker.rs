//! Where in the raster a word stream is.

use rust_hdl::prelude::*;

use crate::verilog::comment::{CommentedBlock, derive};

/// Finds EAV and SAV in one stream, and reads the line number.
#[derive(CommentedBlock!, Default)]
pub(super) struct LineTracker {
    pub clock: Signal<In, Clock>,
    pub reset: Signal<In, Bit>,
    pub word: Signal<In, Bits<10>>,
    /// This word is the fourth of an EAV.
    pub eav: Signal<Out, Bit>,
    /// This word is the fourth of an SAV.
    pub sav: Signal<Out, Bit>,
    /// Bit n is high n + 1 clocks after `eav`.
    pub since_eav: Signal<Out, Bits<8>>,
    /// The F bit, from the clock after `eav`.
    pub second_field: Signal<Out, Bit>,
    /// The line number, from three clocks after `eav`.
    pub line: Signal<Out, Bits<11>>,
    /// Bit n: the last n + 1 words were the start of 3FF 000 000.
    preamble: DFF<Bits<3>>,
    age: DFF<Bits<8>>,
    field: DFF<Bit>,
    number: DFF<Bits<11>>,
}

impl Logic for LineTracker {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, preamble, age, field, number);
        self.preamble.d.next = 0.into();
        if self.word.val() == 0x3FF {
            self.preamble.d.next = 1.into();
        } else if self.word.val() == 0 {
            self.preamble.d.next = self.preamble.q.val() << 1;
        }
        self.eav.next = self.preamble.q.val().get_bit(2) & self.word.val().get_bit(6);
        self.sav.next = self.preamble.q.val().get_bit(2) & !self.word.val().get_bit(6);
        self.age.d.next = (self.age.q.val() << 1).replace_bit(0, self.eav.val());

        if self.eav.val() {
            self.field.d.next = self.word.val().get_bit(8);
        }
        if self.age.q.val().get_bit(0) {
            self.number.d.next = bit_cast::<11, 7>(self.word.val().get_bits::<7>(2));
        }
        if self.age.q.val().get_bit(1) {
            self.number.d.next = (bit_cast::<11, 4>(self.word.val().get_bits::<4>(2)) << 7)
                | (self.number.q.val() & 0x7F);
        }
        if self.reset.val() {
            self.preamble.d.next = 0.into();
            self.age.d.next = 0.into();
            self.number.d.next = 0.into();
        }
        self.since_eav.next = self.age.q.val();
        self.second_field.next = self.field.q.val();
        self.line.next = self.number.q.val();
    }
}
