//! The code keeps to its layers, so that no circle of imports comes back.

use std::path::Path;

fn sources(path: &Path) -> String {
    match path.read_dir() {
        Ok(entries) => entries.map(|it| sources(&it.unwrap().path())).collect(),
        Err(_) => std::fs::read_to_string(path).unwrap(),
    }
}

#[test]
fn each_layer_uses_only_those_below_it() {
    for (layer, below) in [
        ("model", &[][..]),
        ("parts", &["model::", "parts::"]),
        ("formats", &["model::", "parts::"]),
    ] {
        let text = sources(&Path::new("src/audio").join(layer));
        for line in text.lines().filter(|line| !line.contains("//")) {
            let path = line.split_once("crate::audio::").map(|(_, path)| path);
            let is_below = |path: &str| below.iter().any(|name| path.starts_with(name));
            assert!(
                path.is_none_or(is_below) && !line.contains("super::super"),
                "{layer}: {line}"
            );
        }
    }
}
