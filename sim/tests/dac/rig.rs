//! A DAC under Verilator between a source and a meter. In every clock, it must equal its golden model.

use std::f64::consts::TAU;

use onebit_dsp::dac::parts::{Format, Sender};
use onebit_dsp::dac::{Input, Model, Output, Plan, Wires};
use onebit_dsp::measure::{AUDIO_BAND_HZ, Meter, Tone};
use onebit_dsp::pin::Pin;
use onebit_sim::{Pin as Port, Simulator, Source};

pub const FULL_SCALE: f64 = 8_388_607.0;

pub struct Rig {
    pub plan: Plan,
    pub reset: bool,
    pub mute: bool,
    /// While this is false, the source offers nothing, or its wires stand still.
    pub is_connected: bool,
    pub sender: Sender,
    /// A frame, by its number.
    pub signal: Box<dyn FnMut(u64) -> [i32; 2]>,
    pub frames: u64,
    pub clocks: u64,
    pub model: Model,
    core: Simulator,
    inputs: Vec<Port>,
    driven: [u64; 5],
    pins: Vec<Port>,
    state: Port,
    offer: Option<[i32; 2]>,
    wires: Wires<'static>,
}

/// A sine on the left, and half of it, inverted, on the right.
pub fn sine(hz: f64, rate_hz: f64, level: f64) -> Box<dyn FnMut(u64) -> [i32; 2]> {
    Box::new(move |n| {
        let sample = level * FULL_SCALE * (TAU * hz * n as f64 / rate_hz).sin();
        [sample, -sample / 2.0].map(|sample| sample.round() as i32)
    })
}

impl Rig {
    /// Just after power-up, with registers that started at random, and a source at `rate_hz`.
    pub fn new(plan: &Plan, rate_hz: f64) -> Self {
        let module = onebit_hdl::dac::module("dac", plan).unwrap();
        let mut core = Simulator::new(Source::from(&module).seeded(rate_hz as u16)).unwrap();
        let (inputs, state, format): (&[&str], _, _) = match plan.input() {
            Input::I2s => (
                &["i2s_clock", "i2s_select", "i2s_data"],
                "locked",
                Format::I2s(32),
            ),
            Input::Spdif => (&["spdif"], "locked", Format::Spdif(0, false)),
            _ => (&["pcm_valid", "pcm_data"], "pcm_ready", Format::I2s(32)),
        };
        let mut model = Model::new(plan);
        core.tick();
        model.clock(&Wires::default());
        Self {
            plan: plan.clone(),
            reset: false,
            mute: false,
            is_connected: true,
            sender: Sender::new(format, rate_hz / f64::from(plan.clock_hz())),
            signal: Box::new(|_| [0; 2]),
            frames: 0,
            clocks: 0,
            model,
            inputs: ["reset", "mute"]
                .iter()
                .chain(inputs)
                .map(|name| core.pin(name))
                .collect(),
            driven: [0; 5],
            pins: (0..plan.channels())
                .map(|n| core.pin(&format!("pins_{n}")))
                .collect(),
            state: core.pin(state),
            core,
            offer: None,
            wires: Wires::default(),
        }
    }

    /// One edge. Gives channel 0's pins.
    pub fn clock(&mut self) -> u8 {
        let mut next_frame = || {
            self.frames += 1;
            (self.signal)(self.frames - 1)
        };
        let input = self.plan.input();
        if self.is_connected && input != Input::Pcm {
            self.wires = self.sender.clock(next_frame);
        } else if self.is_connected && self.offer.is_none() {
            self.offer = Some(next_frame());
        }
        let (mut wires, offer) = (self.wires, self.offer);
        (wires.reset, wires.mute) = (self.reset, self.mute);
        wires.pcm = offer.as_ref().map(|frame| &frame[..]);
        let data = offer.map_or(0, |[left, right]| {
            left as u64 & 0xff_ffff | (right as u64) << 24
        });
        let [first, second, third] = match input {
            Input::I2s => [wires.i2s_clock, wires.i2s_select, wires.i2s_data].map(u64::from),
            Input::Spdif => [wires.spdif.into(), 0, 0],
            _ => [offer.is_some().into(), data, 0],
        };
        let values = [self.reset.into(), self.mute.into(), first, second, third];
        if std::mem::replace(&mut self.driven, values) != values {
            (self.inputs.iter().zip(values)).for_each(|(&port, value)| self.core.set(port, value));
        }
        if self.model.is_ready() && !self.reset {
            self.offer = None;
        }

        self.core.tick();
        self.clocks += 1;
        let pins = self.model.clock(&wires);
        for (&port, &expected) in self.pins.iter().zip(pins) {
            assert_eq!(
                self.core.get(port),
                u64::from(expected),
                "pins in clock {}",
                self.clocks
            );
        }
        let first = pins[0];
        let state = self.model.is_locked() || (self.model.is_ready() && !self.reset);
        assert_eq!(
            self.core.is_high(self.state),
            state,
            "in clock {}",
            self.clocks
        );
        first
    }

    /// Runs on, and gives `each` the pins that make channel 0's output when they are summed.
    pub fn run_with(&mut self, seconds: f64, mut each: impl FnMut(u64)) {
        let is_bridge = self.plan.output() == Output::Bridge;
        for _ in 0..(seconds * f64::from(self.plan.clock_hz())).round() as u64 {
            let pins = u64::from(self.clock());
            // The load sees leg A less leg B, and nothing while both float.
            each(if is_bridge {
                pins & 1 | !pins >> 1 & 2
            } else {
                pins
            });
        }
    }

    pub fn run(&mut self, seconds: f64) {
        self.run_with(seconds, |_| ());
    }

    /// How many pins [`Self::run_with`] gives.
    pub fn summed_pins(&self) -> usize {
        if self.plan.output() == Output::Bridge {
            2
        } else {
            self.plan.pins()
        }
    }

    /// The strongest tone, on a perfect pin and on the reference pin.
    pub fn measure(&mut self, seconds: f64) -> [Tone; 2] {
        let (clock_hz, count) = (self.plan.clock_hz(), self.summed_pins());
        let mut benches = [Pin::PERFECT, Pin::REFERENCE].map(|pin| {
            let pins = pin.summed(count, clock_hz.into());
            (pins, Vec::new(), Meter::new(clock_hz, AUDIO_BAND_HZ))
        });
        self.run_with(seconds, |word| {
            for (pins, levels, meter) in &mut benches {
                levels.push(pins.level(word));
                if levels.len() == 4096 {
                    meter.push(levels);
                    levels.clear();
                }
            }
        });
        benches.map(|(.., meter)| meter.finish().tone.expect("the output has no tone"))
    }
}

/// The SINAD of a full-scale sine on a perfect pin and on the reference pin, once the tone has been
/// found to have the right frequency and level. I2S and S/PDIF are measured from 0.6 to 1.4 s.
pub fn sinad(plan: &Plan, rate_hz: f64, hz: f64) -> [f64; 2] {
    let mut rig = Rig::new(plan, rate_hz);
    rig.signal = sine(hz, rate_hz, 1.0);
    let (settling, seconds) = if plan.input() == Input::Pcm {
        (0.04, 0.12)
    } else {
        (0.6, 0.8)
    };
    rig.run(settling);
    let [tone, on_real_pin] = rig.measure(seconds);
    assert!(
        (tone.hz / hz - 1.0).abs() < 1e-5,
        "{} Hz is not {hz}",
        tone.hz
    );
    let gain_db = 20.0 * (tone.level / plan.amplitude()).log10();
    assert!(gain_db.abs() < 0.05, "{gain_db:.3} dB off at {hz} Hz");
    assert!(tone.level > 0.2, "an amplitude of {}", tone.level);
    [tone.sinad_db, on_real_pin.sinad_db]
}
