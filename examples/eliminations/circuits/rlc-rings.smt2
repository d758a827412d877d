; When does a series RLC circuit ring, that is, have a pole x + i·y off the real axis?
(declare-const r Real)
(declare-const l Real)
(declare-const c Real)
(define-fun problem () Bool (and (> r 0) (> l 0) (> c 0)
  (exists ((x Real) (y Real)) (and (distinct y 0) (= (+ (* l c (- (* x x) (* y y))) (* r c x) 1) 0) (= (+ (* 2 l c x y) (* r c y)) 0)))))
(define-fun answer () Bool (and (> r 0) (> l 0) (> c 0)
  (< (* r r c) (* 4 l))))
(get-qe problem)
