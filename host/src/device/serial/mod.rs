//! The link over a board's own UART, through the system's serial driver.

#[cfg(unix)]
mod unix;
#[cfg(windows)]
mod windows;

use std::time::Duration;

#[cfg(unix)]
pub use unix::SerialLink;
#[cfg(windows)]
pub use windows::SerialLink;

const WAIT: Duration = Duration::from_millis(10);
/// Every driver can do this, so a port is opened at it. Apple's can do no more.
const FIRST_BAUD: u32 = 3_000_000;
const BUSY_HINT: &str = "it is busy: close the other program that has it open, such as a terminal";
const MISSING_HINT: &str =
    "`onebit devices` lists the boards, and `--device sim` is the virtual one";
const GONE: &str = "the serial port is gone; was the cable pulled?";
pub const PERMISSION_HINT: &str = "`onebit doctor --udev-rule` prints a rule that allows it";
