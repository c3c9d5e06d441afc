//! One expression gives both a number and its printed step. These macros work inside `rc-core` only.
//!
//! A step is `symbol: Dimension = formula, label`, then perhaps its source and its standing:
//!
//! ```text
//! steps! { w,
//!     j: Length = 7/8*d,
//!         text!("Lever arm"), aij("13");
//!     λ: Number = kgf(min(1, 0.75 + σ_B/4000)),
//!         text!("Factor for top-cast bars"), maeda("5-29"), Inferred;
//! }
//! ```
//!
//! - `w` is the `Working`. Unless it is recording, only the arithmetic runs.
//! - A formula has `+ - * / ^`, `π`, and `sqrt`, `abs`, `sign`, `exp`, `ln`, `log10`, `min` and `max`. Any other name,
//!   field or call is Rust. A `Term` prints as its symbol and an `f64` as its number, except that a factor of 1, a
//!   summand of 0 and an infinite bound are left out. That is how a formula drops a part that does not apply.
//! - `kgf(…)` or `si(…)` around a formula says that it is empirical, and takes kgf and cm, or N and mm.
//! - `given(value)` states a number, and `numerical(value, terms)` one that was iterated from those terms.
//! - A symbol's second underscore prints as a dot, so `M_u_top` is `M_u.top`. `k as "k'"` names it otherwise.

mod formula;
mod step;

use proc_macro::TokenStream;
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Expr, Ident, Token};

use formula::Formula;
use step::Step;

/// `steps! { w, step; step; }` binds each step's symbol to its `Term`.
#[proc_macro]
pub fn steps(input: TokenStream) -> TokenStream {
    expand(input, |working, input| {
        let steps = input.parse_terminated(Step::parse, Token![;])?;
        let bindings = steps.iter().map(|step| {
            let (name, term) = (&step.name, step.expand(working));
            quote!(#[allow(unused_variables)] let #name = #term;)
        });
        Ok(bindings.collect())
    })
}

/// `step!(w, step)` is one step's `Term`.
#[proc_macro]
pub fn step(input: TokenStream) -> TokenStream {
    expand(input, |working, input| Ok(Step::parse(input)?.expand(working)))
}

/// `part!(w, Dimension = formula)` is a `Term` with no step of its own: it prints in full wherever it is used.
#[proc_macro]
pub fn part(input: TokenStream) -> TokenStream {
    expand(input, |working, input| {
        let dimension: Ident = input.parse()?;
        input.parse::<Token![=]>()?;
        let term = quote!(crate::assessment::Term::of(crate::units::Dimension::#dimension, 0.0));
        Ok(Formula::parse(input)?.expand(working, &term, false, &quote!(write_part), &quote!()))
    })
}

fn expand(
    input: TokenStream,
    rest: impl Fn(&Expr, ParseStream<'_>) -> syn::Result<proc_macro2::TokenStream>,
) -> TokenStream {
    let parser = |input: ParseStream<'_>| {
        let working = input.parse()?;
        input.parse::<Token![,]>()?;
        rest(&working, input)
    };
    parser.parse(input).unwrap_or_else(syn::Error::into_compile_error).into()
}
