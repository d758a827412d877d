; When does a disc of radius r about (0, c) fit in the parabola y ≥ k·x²?
(declare-const c Real)
(declare-const r Real)
(declare-const k Real)
(define-fun problem () Bool (and (> r 0) (> k 0)
  (forall ((x Real) (y Real)) (=> (<= (+ (* x x) (* (- y c) (- y c))) (* r r)) (>= y (* k x x))))))
(define-fun answer () Bool (and (> r 0) (> k 0)
  (>= c r) (or (<= (* 2 k r) 1) (>= (* 4 k c) (+ (* 4 k k r r) 1)))))
(get-qe problem)
