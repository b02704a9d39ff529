//! Noise transfers to and from the delta-sigma toolboxes.

use serde_json::{Value, json};

use crate::Folder;

/// What `synthesizeNTF(5, 64, 1)` returns, to ten decimals.
const TOOLBOX: &str = r#"{
  "zeros": [[1, 0], [0.9996506937, 0.0264289728], [0.9996506937, -0.0264289728],
            [0.9990108390, 0.0444673316], [0.9990108390, -0.0444673316]],
  "poles": [[0.8074532355, -0.1193632290], [0.8074532355, 0.1193632290],
            [0.8986812113, -0.2188424116], [0.8986812113, 0.2188424116], [0.7787227537, 0]]
}"#;

fn design(folder: &Folder, arguments: &str) -> Value {
    serde_json::from_str(&folder.succeed(&format!("design --json {arguments}"))).unwrap()
}

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

#[test]
fn the_toolbox_example_keeps_its_sinad() {
    let folder = Folder::new();
    folder.write("ntf.json", format!("\u{feff}{TOOLBOX}"));
    let report = design(&folder, "--ntf ntf.json --rate 2.56M --osr 64");
    assert!(number(&report["sinad_db"]) >= 114.5, "{report}");
    assert_eq!(
        (&report["band"], &report["osr"]),
        (&json!(20_000), &json!(64.0))
    );
    assert!((0.0..0.5).contains(&number(&report["moved"]["in_band_noise_db"])));
    assert_eq!(report["warnings"], json!([]));

    let narrow = design(&folder, "--ntf ntf.json --rate 2.56M --osr 128");
    assert!(narrow["warnings"].to_string().contains("above the band"));
    folder.refuse(
        "design --ntf ntf.json --out ntf.json --force",
        1,
        "ntf.json",
    );
}

#[test]
fn our_own_json_comes_back_with_its_sinad() {
    let folder = Folder::new();
    for arguments in [
        "--order 1 --rate 640k",
        "--modulator order2-dither --rate 1.4112M",
        "--order 4 --rate 1M --osr 40 --topology cascade",
        "--order 5 --rate 2.56M --sinad 90",
        "--order 8 --rate 1.4112M",
    ] {
        let first = design(&folder, arguments);
        folder.write("own.json", first.to_string());
        let again = design(&folder, "--ntf own.json");
        let loss = number(&first["sinad_db"]) - number(&again["sinad_db"]);
        assert!(loss.abs() < 0.5, "{arguments}: {loss} dB");
        assert_eq!(first["abcd"], again["abcd"], "{arguments}");
    }
}

/// The toolboxes close the loop with `y = C·x + D·[u v]` and `x' = A·x + B·[u v]`.
#[test]
fn the_matrix_has_the_listed_zeros_and_poles() {
    for (topology, direct) in [("flat", 1.0), ("cascade", 0.0)] {
        let arguments = format!("--order 5 --rate 1.4112M --zeros spread --topology {topology}");
        let report = design(&Folder::new(), &arguments);
        let rows: Vec<Vec<f64>> = serde_json::from_value(report["abcd"].clone()).unwrap();
        assert_eq!((rows[0][5], &rows[5][5..]), (1.0, &[direct, 0.0][..]));

        // The answer to an impulse of quantiser error, times the poles, must be the zeros.
        let mut inputs = [0.0; 7];
        let answer = [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0].map(|error| {
            let row =
                |p: usize, x: [f64; 7]| -> f64 { rows[p].iter().zip(x).map(|(a, x)| a * x).sum() };
            let output = row(5, inputs) + error;
            inputs[6] = output;
            inputs = std::array::from_fn(|p| if p < 5 { row(p, inputs) } else { 0.0 });
            output
        });
        let times_roots = |key: &str, mut series: [f64; 8]| {
            for [re, im] in serde_json::from_value::<Vec<[f64; 2]>>(report[key].clone()).unwrap() {
                let [a, b] = match im {
                    0.0 => [-re, 0.0],
                    ..0.0 => continue,
                    _ => [-2.0 * re, re * re + im * im],
                };
                let before = |n: usize, by| n.checked_sub(by).map_or(0.0, |n| series[n]);
                series = std::array::from_fn(|n| series[n] + a * before(n, 1) + b * before(n, 2));
            }
            series
        };
        let zeros = times_roots("zeros", std::array::from_fn(|n| f64::from(n == 0)));
        for (found, wanted) in times_roots("poles", answer).into_iter().zip(zeros) {
            assert!((found - wanted).abs() < 1e-9, "{found} for {wanted}");
        }
    }
}

#[test]
fn roots_as_numerical_tools_write_them_are_understood() {
    let folder = Folder::new();
    for (text, order) in [
        // One row, from MATLAB.
        (r#"{"zeros": [1, 0], "poles": [0.25, 0]}"#, 1),
        // A triple zero, as a root finder scatters it.
        (
            r#"{"zeros": [[1.00002, 0], [0.99999, 1.7320508e-5], [0.99999, -1.7320508e-5]],
                "poles": [[0.6694, 0], [0.7654, 0.2793], [0.7654, -0.2792]]}"#,
            3,
        ),
    ] {
        folder.write("ntf.json", text);
        let report = design(&folder, "--ntf ntf.json --rate 640k");
        assert_eq!(report["zeros"], json!(vec![[1.0, 0.0]; order]));
    }
}

#[test]
fn a_transfer_that_no_loop_of_ours_has_gets_the_reason() {
    let folder = Folder::new();
    let (dc, origin) = ("[[1, 0], [1, 0]]", "[[0, 0], [0, 0]]");
    for (zeros, poles, reason) in [
        ("[[0, 1], [0, -1]]", origin, "band-pass"),
        (
            "[[0.98, 0.199], [0.98, -0.199]]",
            "[[0.9, 0.2], [0.9, -0.2]]",
            "band-pass",
        ),
        (
            "[[1, 0], [0.9997, 0.02]]",
            origin,
            "[0.9997, 0.02] is unpaired",
        ),
        (dc, "[[0.5, 0.2], [0.5, -0.3]]", "is unpaired"),
        (
            dc,
            "[[0.5, 0], [1.01, 0]]",
            "unstable: the pole [1.01, 0.0]",
        ),
        (
            "[[1, 0], [1, 0], [1, 0]]",
            "[[0, 0], [0, 0], [0, 0]]",
            "noise gain is 8.00",
        ),
        ("[[1, 0], [0.9, 0]]", origin, "not on the unit circle"),
        (dc, "[]", "as many poles as zeros"),
        ("[]", "[]", "order 0 is outside"),
        (dc, "[[0, 0], [0]]", "item 2 of \"poles\""),
        (dc, "", "not JSON"),
    ] {
        folder.write(
            "a.json",
            format!(r#"{{"zeros": {zeros}, "poles": {poles}}}"#),
        );
        folder.refuse("design --ntf a.json --rate 2.56M", 1, reason);
    }
    folder.refuse("design --order 3 --osr 2", 2, "outside 4 to 8192");
    folder.refuse("design --order 3 --osr 64 --band 1k", 2, "cannot be used");
}
