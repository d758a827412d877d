// The real roots of a polynomial in two variables, in floating point. They serve the picture only.

const MAX_DRAWN_DEGREE = 60;

/** A rational's text as [mantissa, decimal exponent], since either of its parts may overflow a double. */
function scientific(text) {
  const [top, bottom = [1, 0]] = text.split("/").map((digits) =>
    [Number(digits.slice(0, 18)), Math.max(0, digits.length - 18)]);
  return [top[0] / bottom[0], top[1] - bottom[1]];
}

/**
 * A function from a value of x to the ascending roots in y, with the other variables at their values.
 * Null if the polynomial cannot be drawn. Each call of it reports its rough cost to `spend`.
 */
function rootsOver(polynomial, x, y, values, spend) {
  const terms = termsOf(polynomial);
  if (!terms?.length) return null;
  const largest = terms.reduce((most, term) => Math.max(most, scientific(term.coefficient)[1]), -Infinity);
  const plane = terms.map(({ coefficient, powers }) => {
    const [mantissa, exponent] = scientific(coefficient);
    const term = { c: mantissa * 10 ** (exponent - largest), i: 0, j: 0 };
    for (const [variable, power] of powers) {
      if (variable === x) term.i += power;
      else if (variable === y) term.j += power;
      else term.c *= values.get(variable) ** power;
    }
    return term;
  });
  if (plane.some(({ c, j }) => !Number.isFinite(c) || j < 0 || j > MAX_DRAWN_DEGREE)) return null;
  const degree = plane.reduce((most, term) => Math.max(most, term.j), 0);
  return (at) => {
    if (!spend(100 + 10 * plane.length + 15 * degree ** 3)) return [];
    const sums = new Array(degree + 1).fill(0);
    const sizes = [...sums];
    for (const { c, i, j } of plane) {
      sums[j] += c * at ** i;
      sizes[j] += Math.abs(c * at ** i);
    }
    // What cancels down to rounding error is taken as zero.
    const coefficients = sums.map((sum, j) => (Math.abs(sum) > 1e-14 * sizes[j] ? sum : 0));
    while (coefficients.at(-1) === 0) coefficients.pop();
    return realRoots(coefficients);
  };
}

function horner(p, t) {
  let sum = 0;
  for (let k = p.length - 1; k >= 0; k--) sum = sum * t + p[k];
  return sum;
}

/** Between neighbouring roots of its derivative a polynomial is monotone, so bisection finds each root. */
function realRoots(p) {
  const degree = p.length - 1;
  if (degree < 2) return degree === 1 ? [-p[0] / p[1]] : [];
  const sizes = p.map(Math.abs);
  const bound = 2.1 * Math.max(...p.slice(0, -1).map((c, k) => Math.abs(c / p[degree]) ** (1 / (degree - k)))) || 1;
  const stops = [-bound, ...realRoots(p.slice(1).map((c, k) => c * (k + 1))), bound];
  const signs = stops.map((t) => (Math.abs(horner(p, t)) > 1e-14 * horner(sizes, Math.abs(t)) ? Math.sign(horner(p, t)) : 0));
  const roots = [];
  for (let k = 1; k < stops.length; k++) {
    if (signs[k - 1] * signs[k] < 0) {
      let [low, high] = [stops[k - 1], stops[k]];
      for (let round = 0; round < 80 && high - low > 1e-13 * Math.abs(low); round++) {
        const middle = (low + high) / 2;
        if (Math.sign(horner(p, middle)) === signs[k]) high = middle;
        else low = middle;
      }
      roots.push((low + high) / 2);
    } else if (signs[k] === 0 && k < stops.length - 1) {
      roots.push(stops[k]);
    }
  }
  return roots;
}

/**
 * The path of a curve across the frame. Neighbouring columns are joined root by root, and halved where a root jumps
 * or their number changes.
 */
function curvePath(roots, frame) {
  const column = (px) => ({ px, ys: roots(frame.toX(px)).map(frame.py) });
  const corner = ({ px, ys }, k) => `${px.toFixed(1)} ${ys[k].toFixed(1)}`;
  const strokes = [];
  let growing = [];
  const join = (a, b, halvings) => {
    const alike = a.ys.length === b.ys.length;
    const jumps = a.ys.map((y, k) => Math.abs(y - b.ys[k]));
    if (halvings > 0 && (!alike || jumps.some((jump) => jump > 6))) {
      const middle = column((a.px + b.px) / 2);
      join(a, middle, halvings - 1);
      join(middle, b, halvings - 1);
      return;
    }
    growing = jumps.map((jump, k) => {
      const isPole = jump > frame.height / 2;
      if (!alike || isPole) return null;
      const stroke = growing[k] ?? [corner(a, k)];
      if (stroke.push(corner(b, k)) === 2) strokes.push(stroke);
      return stroke;
    });
  };
  // An odd offset keeps the columns off round values, where curves tend to be singular.
  let before = column(-0.37);
  while (before.px < frame.width) {
    const next = column(before.px + 3);
    join(before, next, 12);
    before = next;
  }
  return strokes.map((stroke) => "M" + stroke.join("L")).join("");
}
