//! The first release's API, used as callers use it.

mod explicit;
mod inferred;
mod integrated;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    inferred::run()?;
    explicit::run()?;
    integrated::run()?;
    println!("the released API works");
    Ok(())
}
