//! A table of figures, kept in a page between two marks.

pub type Failure = Box<dyn std::error::Error + Send + Sync>;

/// Rewrites the table `name` in the page that the command line names, or else prints it.
pub fn publish(name: &str, table: fn() -> Result<String, Failure>) -> Result<(), Failure> {
    let Some(path) = std::env::args_os().nth(1) else {
        print!("{}", table()?);
        return Ok(());
    };
    let (start, end) = (format!("<!-- {name} -->\n"), format!("<!-- /{name} -->"));
    let page = std::fs::read_to_string(&path)?;
    let (before, rest) = page
        .split_once(&start)
        .ok_or(format!("the page lacks {start}"))?;
    let (_, after) = rest
        .split_once(&end)
        .ok_or(format!("the page lacks {end}"))?;
    Ok(std::fs::write(
        &path,
        format!("{before}{start}{}{end}{after}", table()?),
    )?)
}
