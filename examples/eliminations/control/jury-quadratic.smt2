; When do both roots x + i·y of z² + a·z + b lie inside the unit circle?
(declare-const a Real)
(declare-const b Real)
(define-fun problem () Bool (forall ((x Real) (y Real)) (=> (and (= (+ (- (* x x) (* y y)) (* a x) b) 0) (= (+ (* 2 x y) (* a y)) 0)) (< (+ (* x x) (* y y)) 1))))
(define-fun answer () Bool (and (< b 1) (> (+ 1 a b) 0) (> (+ (- 1 a) b) 0)))
(get-qe problem)
