; Square roots, also of negative numbers, and algebraic numbers.
(declare-const x Real)
(declare-const y Real)
(check-sat-assuming ((= (sqrt x) (root-obj (- (^ x 2) 2) 2))))
(check-sat (>= x 0) (< (sqrt x) 0))
(check-sat (> x 4) (< (sqrt x) 2))
(check-sat (< x 0) (= (sqrt x) -5))
(check-sat (= x y) (distinct (sqrt x) (sqrt y)))
(check-sat (= x (root-of-with-interval (coeffs (- 2) 0 0 1) 1 2)) (> x 1.3))
