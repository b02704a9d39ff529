//! Which serial port belongs to a chip on USB.

use serialport::{SerialPortInfo, SerialPortType, UsbPortInfo};

/// Channel A of an FT2232H programs the flash, and channel B is the UART.
const UART_INTERFACE: u8 = 1;

/// The port of the chip with this `id` and `serial` number.
pub fn find(ports: &[SerialPortInfo], id: (u16, u16), serial: Option<&str>) -> Option<String> {
    let is_dual = id == super::survey::FT2232H;
    let is_it = |chip: &UsbPortInfo| match (chip.interface, serial) {
        (Some(interface), _) => {
            chip.serial_number.as_deref() == serial && (interface == UART_INTERFACE || !is_dual)
        }
        // FTDI's Windows driver gives no interface, but ends the number with the channel's letter.
        (None, Some(serial)) => {
            let name = serial.replace(' ', "_") + if is_dual { "B" } else { "A" };
            (chip.serial_number.as_deref())
                .is_some_and(|its| its.eq_ignore_ascii_case(&name) || (its == serial && !is_dual))
        }
        (None, None) => true,
    };
    let fits = |port: &&SerialPortInfo| {
        // On macOS each port is there twice, and opening this one waits for a modem.
        !port.port_name.starts_with("/dev/tty.")
            && matches!(&port.port_type, SerialPortType::UsbPort(chip) if (chip.vid, chip.pid) == id && is_it(chip))
    };
    match ports.iter().filter(fits).collect::<Vec<_>>()[..] {
        [only] => Some(only.port_name.clone()),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_uart_is_found_as_each_system_lists_it() {
        let port = |name: &str, pid, serial: &str, interface| SerialPortInfo {
            port_name: name.into(),
            port_type: SerialPortType::UsbPort(UsbPortInfo {
                vid: 0x0403,
                pid,
                serial_number: Some(serial.into()),
                manufacturer: None,
                product: None,
                interface,
            }),
        };
        let ports = [
            port("/dev/ttyUSB0", 0x6010, "LINUX", Some(0)),
            port("/dev/ttyUSB1", 0x6010, "LINUX", Some(1)),
            port("/dev/ttyUSB2", 0x6015, "LINUX", Some(0)),
            port("/dev/tty.usbserial-MAC1", 0x6010, "MAC", Some(1)),
            port("/dev/cu.usbserial-MAC1", 0x6010, "MAC", Some(1)),
            port("COM3", 0x6010, "FT4WINA", None),
            port("COM4", 0x6010, "FT4WINB", None),
            port("COM5", 0x6015, "K00123A", None),
        ];
        let found = |pid, serial| find(&ports, (0x0403, pid), Some(serial));
        assert_eq!(found(0x6010, "LINUX").unwrap(), "/dev/ttyUSB1");
        assert_eq!(found(0x6015, "LINUX").unwrap(), "/dev/ttyUSB2");
        assert_eq!(found(0x6010, "MAC").unwrap(), "/dev/cu.usbserial-MAC1");
        assert_eq!(found(0x6010, "FT4WIN").unwrap(), "COM4");
        assert_eq!(found(0x6015, "K00123").unwrap(), "COM5");
        assert_eq!(found(0x6010, "OTHER"), None);
    }
}
