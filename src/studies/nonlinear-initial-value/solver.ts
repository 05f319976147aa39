import type { Solver } from '../../engine/solver';
import { solveLinear } from './linear';
import { solveNonlinear } from './nonlinear';
import { isLinear, type Values } from './parameters';

export const solve: Solver<Values> = (values, context) =>
  isLinear(values) ? solveLinear(values, context) : solveNonlinear(values, context);
