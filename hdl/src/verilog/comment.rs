//! How a block's comments reach its Verilog.
//!
//! Derive `CommentedBlock!` in place of `LogicBlock`, and the doc comments are the Verilog's too:
//!
//! - The struct's opens the block's section.
//! - A field's stands above that signal, and keeps it a named wire even if it is read only once.
//! - One that starts with `# Title` opens a further section, for the fields from there on. Its first
//!   paragraph is about the section, and a second is about the field.
//! - A [`Comment`] field does the same with text that is made at run time.
//!
//! A block with an output named `value` is just that value: it has no section, and the signal
//! takes the block's name.

pub(crate) use macro_rules_attribute::derive;
use rust_hdl::prelude::{Block, Logic, Probe, Verilog};

/// A comment is an empty namespace of one of these names, which rust-hdl's own tools pass over.
pub(crate) const ON_BLOCK: &str = "comment_on_block";
pub(crate) const ON_FIELD: &str = "comment_on_field";

/// Acts as a doc comment on the next field. After a bare `#` line it is about the section.
pub(crate) struct Comment(pub String);

impl Comment {
    pub fn show(&self, kind: &str, probe: &mut dyn Probe) {
        if kind == ON_BLOCK || !self.0.is_empty() {
            probe.visit_start_namespace(kind, self);
            probe.visit_end_namespace(kind, self);
        }
    }
}

impl Logic for Comment {
    fn update(&mut self) {}

    fn hdl(&self) -> Verilog {
        Verilog::Custom(self.0.clone())
    }
}

impl Block for Comment {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {}

    fn has_changed(&self) -> bool {
        false
    }

    fn accept(&self, _: &str, probe: &mut dyn Probe) {
        self.show(ON_FIELD, probe);
    }
}

/// What `LogicBlock` derives, and the doc comments. It takes no field that is not a block.
macro_rules! CommentedBlock {
    (
        $(#[$attribute:ident $(= $doc:literal)? $(($($argument:tt)*))?])*
        $visibility:vis struct $name:ident $(<$(const $size:ident: usize),*>)? {
            $($(#[doc = $field_doc:literal])* $field_visibility:vis $field:ident: $type:ty,)*
        }
    ) => {
        impl $(<$(const $size: usize),*>)? Block for $name $(<$($size),*>)? {
            fn connect_all(&mut self) {
                self.connect();
                $(self.$field.connect_all();)*
            }

            fn update_all(&mut self) {
                self.update();
                $(self.$field.update_all();)*
            }

            fn has_changed(&self) -> bool {
                $(self.$field.has_changed())||*
            }

            fn accept(&self, name: &str, probe: &mut dyn Probe) {
                let fields: &[(&str, &str, &dyn Block)] =
                    &[$((stringify!($field), concat!($($field_doc, "\n"),*), &self.$field)),*];
                let doc = concat!($($($doc, "\n",)?)*);
                $crate::verilog::comment::visit(self, name, doc, fields, probe);
            }
        }
    };
}
pub(crate) use CommentedBlock;

/// Shows `probe` a block, and each field after its doc comment.
pub(crate) fn visit(
    block: &dyn Block,
    name: &str,
    doc: &str,
    fields: &[(&str, &str, &dyn Block)],
    probe: &mut dyn Probe,
) {
    probe.visit_start_scope(name, block);
    Comment(doc.into()).show(ON_BLOCK, probe);
    for &(name, doc, field) in fields {
        Comment(doc.into()).show(ON_FIELD, probe);
        field.accept(name, probe);
    }
    probe.visit_end_scope(name, block);
}
