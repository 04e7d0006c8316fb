//! Checks a build that the tests do not run in: an optimised one, or one for wasm32.
//!
//! It has one `Dec` and one `Fixed` of each size, since an optimised build of all the types that the
//! tests use would take too long.
//!
//! | Command | Does |
//! |---|---|
//! | `builds dectest` | runs the files in `DECTEST_DIR` |
//! | `builds cases` | prints seeded cases, one to a line |
//! | `builds results` | reads such cases, and prints each with its result; on wasm32, the only command |

#[cfg(not(target_family = "wasm"))]
mod cases;
mod results;

#[cfg(not(target_family = "wasm"))]
fn main() {
    match std::env::args().nth(1).as_deref() {
        Some("dectest") => {
            let typed = tests::dectest::check_folder(&results::dec_types());
            assert_eq!(typed, 22_694, "an IEEE type declined cases");
        }
        Some("cases") => print!("{}", cases::seeded()),
        Some("results") => {
            let cases = std::io::read_to_string(std::io::stdin()).expect("the cases are text");
            print!("{}", results::of(&cases));
        }
        _ => panic!("the commands are `dectest`, `cases` and `results`"),
    }
}

#[cfg(target_family = "wasm")]
fn main() {
    // These stand in for the standard streams. `tests/node/wasm32.js` has them.
    #[link(wasm_import_module = "host")]
    unsafe extern "C" {
        safe fn input_len() -> usize;
        fn read_input(buffer: *mut u8);
        fn write(stream: u32, text: *const u8, len: usize);
    }
    // SAFETY: the host only reads the `len` bytes of the text.
    let print = |stream, text: &str| unsafe { write(stream, text.as_ptr(), text.len()) };
    std::panic::set_hook(Box::new(move |panic| print(2, &format!("{panic}\n"))));

    let mut cases = vec![0; input_len()];
    // SAFETY: the host writes `input_len` bytes, and the buffer has that many.
    unsafe { read_input(cases.as_mut_ptr()) };
    print(1, &results::of(str::from_utf8(&cases).expect("the cases are text")));
}
