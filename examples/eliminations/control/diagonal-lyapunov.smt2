; When does x' = a·x + b·y, y' = c·x + d·y have a Lyapunov function x² + p·y²?
(declare-const a Real)
(declare-const b Real)
(declare-const c Real)
(declare-const d Real)
(define-fun problem () Bool (exists ((p Real)) (and (> p 0) (forall ((x Real) (y Real)) (=> (or (distinct x 0) (distinct y 0)) (< (+ (* x (+ (* a x) (* b y))) (* p y (+ (* c x) (* d y)))) 0))))))
(define-fun answer () Bool (and (< a 0) (< d 0) (> (* a d) (* b c))))
(get-qe problem)
