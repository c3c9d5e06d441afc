//! A member's backbone as an OpenSees material.

use rc_core::response::Response;

/// The language of an OpenSees script.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Script {
    /// For OpenSeesPy.
    Python,
    /// For the OpenSees interpreter.
    Tcl,
}

/// A script that defines the material `tag`: the shear in N against the sway in mm between the member's ends.
pub fn material(name: &str, response: &Response, tag: u32, script: Script) -> String {
    let (word, between, line) = match script {
        Script::Python => ("'", ", ", ",\n    "),
        Script::Tcl => ("", " ", " \\\n    "),
    };
    let option = |flag: &str, values: &[f64]| {
        // OpenSeesPy takes a number without a point for an integer.
        let values: Vec<_> = values.iter().map(|value| format!("{value:.6e}")).collect();
        format!("{word}-{flag}{word}{between}{}", values.join(between))
    };
    let [positive, negative] = response.backbones().map(|corners| {
        corners.into_iter().flat_map(|[drift, shear]| [shear, drift * response.height()]).collect::<Vec<_>>()
    });
    let arguments = [
        format!("{word}HystereticSM{word}{between}{tag}"),
        option("posEnv", &positive),
        option("negEnv", &negative),
        option("pinch", &[0.5, response.pinching()]),
        option("beta", &[response.unloading_exponent()]),
    ]
    .join(line);
    let command = match script {
        Script::Python => format!("import openseespy.opensees as ops\n\nops.uniaxialMaterial({arguments})"),
        Script::Tcl => format!("uniaxialMaterial {arguments}"),
    };
    // The name must stay a comment. Tcl counts braces even there, and Python reads an encoding from the first two lines.
    let name = name.replace(|c: char| c.is_control() || "\\{}".contains(c), " ");
    format!(
        "# RC Workbench: a best-estimate backbone, as shear (N) against sway (mm) over a length of {} mm.\n\
         # It leaves out P-Delta. Its loops only approximate the workbench's, and do not lose strength.\n\
         # Member: {name}\n{command}\n",
        response.height()
    )
}
