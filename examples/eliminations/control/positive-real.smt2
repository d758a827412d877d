; When is the real part of (s + c)/(s² + a·s + b) nowhere negative on the imaginary axis?
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(define-fun problem () Bool (and (> a 0) (> b 0)
  (forall ((w Real) (re Real) (im Real)) (=> (and (= (- (* re (- b (* w w))) (* im a w)) c) (= (+ (* re a w) (* im (- b (* w w)))) w)) (>= re 0)))))
(define-fun answer () Bool (and (> a 0) (> b 0)
  (<= 0 c a)))
(get-qe problem)
