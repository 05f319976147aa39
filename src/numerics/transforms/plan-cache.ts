const MOST_PLANS = 32;

/** Remembers the plans of the lengths used last, so that dragging a grid size cannot fill the memory. */
export function cachedByLength<Plan>(makePlan: (length: number) => Plan): (length: number) => Plan {
  const plans = new Map<number, Plan>();
  return (length) => {
    const plan = plans.get(length) ?? makePlan(length);
    plans.delete(length);
    plans.set(length, plan);
    if (plans.size > MOST_PLANS) {
      const [oldest] = plans.keys();
      plans.delete(oldest);
    }
    return plan;
  };
}
