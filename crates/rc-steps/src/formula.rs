//! A formula, read once into Rust's arithmetic and into the template that is printed.

use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::parse::ParseStream;
use syn::token::{Bracket, Paren};
use syn::{Expr, Ident, Lit, Token, parenthesized};

const FUNCTIONS: [&str; 8] = ["sqrt", "abs", "sign", "exp", "ln", "log10", "min", "max"];

pub struct Formula {
    whole: Piece,
    /// The Rust expressions in it.
    operands: Vec<TokenStream>,
}

struct Piece {
    /// Over the array of the operands' values.
    arithmetic: TokenStream,
    /// With `t0`, `t1` and so on for the operands.
    template: String,
}

fn local(name: &str) -> Ident {
    Ident::new(name, Span::mixed_site())
}

impl Formula {
    pub fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let mut operands = Vec::new();
        Ok(Self { whole: operation(input, 0, &mut operands)?, operands })
    }

    /// Gives `term` its value and, if the working is recording, passes it to the method `write` before `arguments`.
    pub fn expand(
        &self,
        working: &Expr,
        term: &TokenStream,
        in_kgf: bool,
        write: &TokenStream,
        arguments: &TokenStream,
    ) -> TokenStream {
        let Piece { arithmetic, template } = &self.whole;
        let (operands, count) = (&self.operands, self.operands.len());
        let names: Vec<_> = (0..count).map(|at| local(&format!("operand{at}"))).collect();
        let (values, result) = (local("values"), local("result"));
        let (read, valued) =
            if in_kgf { (quote!(in_kgf()), quote!(valued_in_kgf)) } else { (quote!(value), quote!(valued)) };
        quote!({
            #(let #names = crate::assessment::Operand::term(#operands);)*
            let #values: [f64; #count] = [#(#names.#read),*];
            let #result = #term.#valued(#arithmetic);
            if #working.is_recording() {
                #working.#write(#result, #template, &[#(#names),*], #arguments)
            } else {
                #result
            }
        })
    }
}

/// Precedence climbing: reads operators that bind more tightly than `floor`.
fn operation(input: ParseStream<'_>, floor: u8, operands: &mut Vec<TokenStream>) -> syn::Result<Piece> {
    let mut left = operand(input, operands)?;
    while let Some((operator, _)) = input.cursor().punct() {
        let binding = match operator.as_char() {
            '+' | '-' => 1,
            '*' | '/' => 2,
            '^' => 3,
            _ => 0,
        };
        if binding <= floor {
            break;
        }
        input.parse::<TokenTree>()?;
        let right = operation(input, binding.min(2), operands)?;
        let (a, b) = (left.arithmetic, right.arithmetic);
        let arithmetic = match (operator.as_char(), right.template.as_str()) {
            ('^', "2") => quote!(f64::powi(#a, 2)),
            ('^', "3") => quote!(f64::powi(#a, 3)),
            ('^', _) => quote!(f64::powf(#a, #b)),
            ('+', _) => quote!(::std::ops::Add::add(#a, #b)),
            ('-', _) => quote!(::std::ops::Sub::sub(#a, #b)),
            ('*', _) => quote!(::std::ops::Mul::mul(#a, #b)),
            _ => quote!(::std::ops::Div::div(#a, #b)),
        };
        left = Piece { arithmetic, template: format!("{}{operator}{}", left.template, right.template) };
    }
    Ok(left)
}

fn operand(input: ParseStream<'_>, operands: &mut Vec<TokenStream>) -> syn::Result<Piece> {
    if input.parse::<Option<Token![-]>>()?.is_some() {
        let Piece { arithmetic, template } = operation(input, 2, operands)?;
        return Ok(Piece { arithmetic: quote!(::std::ops::Neg::neg(#arithmetic)), template: format!("-{template}") });
    }
    if input.peek(Paren) {
        let inside;
        parenthesized!(inside in input);
        let inner = operation(&inside, 0, operands)?;
        return Ok(Piece { template: format!("({})", inner.template), ..inner });
    }
    if input.peek(Lit) {
        let literal: Literal = input.parse()?;
        let template = literal.to_string();
        let number = template.parse().map_err(|_| syn::Error::new(literal.span(), "expected a plain number"))?;
        return Ok(Piece { arithmetic: Literal::f64_suffixed(number).into_token_stream(), template });
    }
    let Some((name, _)) = input.cursor().ident() else { return Err(input.error("expected a number or a term")) };
    input.parse::<TokenTree>()?;
    if name == "π" {
        return Ok(Piece { arithmetic: quote!(::std::f64::consts::PI), template: name.to_string() });
    }
    if input.peek(Paren) && FUNCTIONS.iter().any(|function| name == function) {
        return call(&name, input, operands);
    }
    let mut rust = name.into_token_stream();
    while input.peek(Token![.]) || input.peek(Paren) || input.peek(Bracket) {
        let length = if input.peek(Token![.]) { 2 } else { 1 };
        for _ in 0..length {
            input.parse::<TokenTree>()?.to_tokens(&mut rust);
        }
    }
    let (values, at) = (local("values"), operands.len());
    operands.push(rust);
    Ok(Piece { arithmetic: quote!(#values[#at]), template: format!("t{at}") })
}

fn call(name: &Ident, input: ParseStream<'_>, operands: &mut Vec<TokenStream>) -> syn::Result<Piece> {
    let inside;
    parenthesized!(inside in input);
    let Piece { mut arithmetic, mut template } = operation(&inside, 0, operands)?;
    if name == "sign" {
        arithmetic = quote!(crate::assessment::formula::sign(#arithmetic));
    } else if name != "min" && name != "max" {
        arithmetic = quote!(f64::#name(#arithmetic));
    }
    while inside.parse::<Option<Token![,]>>()?.is_some() {
        let next = operation(&inside, 0, operands)?;
        let value = next.arithmetic;
        arithmetic = quote!(f64::#name(#arithmetic, #value));
        template = format!("{template},{}", next.template);
    }
    Ok(Piece { arithmetic, template: format!("{name}({template})") })
}
