; When do all roots x + i·y of s³ + a·s² + b·s + c lie in the left half-plane?
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(define-fun problem () Bool (forall ((x Real) (y Real)) (=> (and (= (+ (- (* x x x) (* 3 x y y)) (* a (- (* x x) (* y y))) (* b x) c) 0) (= (+ (- (* 3 x x y) (* y y y)) (* 2 a x y) (* b y)) 0)) (< x 0))))
(define-fun answer () Bool (and (> a 0) (> c 0) (> (* a b) c)))
(get-qe problem)
