; When does some gain k > 0 put both poles x + i·y of s² + a·s + b + k left of −d?
(declare-const a Real)
(declare-const b Real)
(declare-const d Real)
(define-fun problem () Bool (and (> d 0)
  (exists ((k Real)) (and (> k 0) (forall ((x Real) (y Real)) (=> (and (= (+ (- (* x x) (* y y)) (* a x) b k) 0) (= (+ (* 2 x y) (* a y)) 0)) (< x (- d))))))))
(define-fun answer () Bool (and (> d 0)
  (> a (* 2 d))))
(get-qe problem)
