//! The released API, used as callers use it. The first release's is here, the second's in `second`.

mod explicit;
mod inferred;
mod integrated;
mod second;

type Outcome = Result<(), Box<dyn std::error::Error>>;

fn main() -> Outcome {
    inferred::run()?;
    explicit::run()?;
    integrated::run()?;
    second::run()?;
    println!("the released API works");
    Ok(())
}
