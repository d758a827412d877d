-- SBV with its stock Z3 settings; SBV_Z3 names the solver. Prints a line for each check and fails if one does not hold.
import Control.Monad (unless)
import Data.List (isInfixOf)
import Data.SBV
import Data.SBV.Control
import System.Exit (exitFailure)

expect :: String -> Bool -> IO ()
expect name holds = do
  putStrLn ((if holds then "ok " else "FAILED ") ++ name)
  unless holds exitFailure

main :: IO ()
main = do
  expect "a theorem" =<< isTheorem (\x y -> x * x + y * y .>= 2 * x * (y :: SReal))
  expect "a false claim" . not =<< isTheorem (\x -> x * x .>= (x :: SReal))
  expect "abs, smin and ite" =<< isTheorem (\x y -> smin x y .<= ite (x .> 0) (abs x) (abs (y :: SReal)))

  rational <- sat (do x <- sReal "x"; return (3 * x .== -2))
  expect "a rational model" (getModelValue "x" rational == Just (-2 / 3 :: AlgReal))

  irrational <- sat (do x <- sReal "x"; return (x * x .== 2 .&& x .> 0))
  expect "an irrational model" ("1.41421356" `isInfixOf` show irrational)

  roots <- show <$> allSat (do x <- sReal "x"; return (x * (x * x - 2) .== 0))
  expect "allSat with irrational values" (all (`isInfixOf` roots) ["Found 3 different solutions", "-1.41421356"])

  core <- runSMT $ do
    setOption (ProduceUnsatCores True)
    [x, y] <- sReals ["x", "y"]
    namedConstraint "disc" (x * x + y * y .< 1)
    namedConstraint "idle" (y .> -5)
    query $ do
      inside <- checkSat
      push 1
      namedConstraint "far" (x .> 2)
      outside <- checkSat
      names <- getUnsatCore
      pop 1
      again <- checkSat
      return ([inside, outside, again], names)
  expect "a dialogue with a core" (core == ([Sat, Unsat, Sat], ["disc", "far"]))
