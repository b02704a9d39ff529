//! The rules of which line and which stream a packet may stand in.

use super::group::Group;
use super::rules::{Breaches, Rule};
use crate::sdi::packet::Contents;
use crate::sdi::{Line, PACKETS_A_LINE, Received};

pub(super) fn check(
    line: &Line,
    [chroma, luma]: [&Contents; 2],
    groups: &[Group],
    breaches: &mut Breaches,
) {
    let (raster, number) = (line.raster, line.number());
    let (control_is_due, follows_switch) = (
        raster.carries_control(number),
        raster.follows_switch(number),
    );
    for (id, group) in (0..).zip(groups) {
        let audio = |contents: &Contents| {
            contents
                .audio
                .iter()
                .filter_map(Received::packet)
                .filter(|packet| packet.group == id)
                .count()
        };
        let control = |contents: &Contents| {
            contents
                .control
                .iter()
                .filter(|packet| packet.group == id)
                .count()
        };
        let counts = [audio(chroma), audio(luma), control(chroma), control(luma)];
        let [audio, audio_in_luma, control_in_chroma, control] = counts;
        let field_start = line.clock as i64 - raster.frame_clocks() as i64 / 2;
        let is_sending = audio > 0
            || group
                .clock
                .last
                .is_some_and(|last| last.instant > field_start);
        let control_came = control > 0;
        let excused = line.follows_loss || luma.faults.contains(&(Rule::ControlDamaged, id));
        for (broken, rule) in [
            (audio_in_luma > 0, Rule::AudioInLuma),
            (audio > 0 && follows_switch, Rule::AudioAfterSwitch),
            (audio > PACKETS_A_LINE, Rule::TooManyPackets),
            (
                control_in_chroma > 0 || (control_came && !control_is_due),
                Rule::ControlMisplaced,
            ),
            (
                control_is_due && is_sending && !control_came && !excused,
                Rule::ControlMissing,
            ),
            (control > 1, Rule::ControlRepeated),
        ] {
            breaches.note_if(broken, rule, id);
        }
    }
}
