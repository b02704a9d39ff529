//! The outcome as JUnit XML, which CI services show: a suite for each design, a case for each check.

use super::figure::FIGURES;
use super::{Measured, Report};
use crate::audio::text::markup;

pub fn text(report: &Report) -> String {
    let tests: usize = report
        .designs
        .iter()
        .map(|design| design.checks().len())
        .sum();
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <testsuites name=\"onebit measure\" tests=\"{tests}\" failures=\"{}\">\n{}</testsuites>\n",
        report.failures().len(),
        String::from_iter(report.designs.iter().map(suite))
    )
}

fn suite(design: &Measured) -> String {
    let (top, checks) = (markup(&design.top), design.checks());
    let (tests, failures) = (
        checks.len(),
        checks.iter().filter(|it| it.1.is_some()).count(),
    );
    let mut lines = vec![
        format!(r#"  <testsuite name="{top}" tests="{tests}" failures="{failures}" errors="0">"#),
        "    <properties>".into(),
    ];
    lines.extend(FIGURES.iter().filter_map(|figure| {
        let (key, value) = (figure.key, (figure.of)(design)?);
        Some(format!(r#"      <property name="{key}" value="{value}"/>"#))
    }));
    lines.push("    </properties>".into());
    for (name, failure) in checks {
        let failure = failure.map(|why| format!(r#"<failure message="{}"/>"#, markup(&why)));
        let (name, failure) = (markup(&name), failure.unwrap_or_default());
        lines.push(format!(
            r#"    <testcase classname="{top}" name="{name}">{failure}</testcase>"#
        ));
    }
    lines.join("\n") + "\n  </testsuite>\n"
}
