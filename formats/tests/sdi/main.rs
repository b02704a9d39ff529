//! BT.1365: packets, multiplexing, damage, and the files that carry the signal.

mod bursts;
mod captures;
mod damage;
mod gaps;
mod packets;
mod rules;
mod sequences;
mod signal;
