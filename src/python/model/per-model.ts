import type { Model } from './model.ts';

/** Works an answer out once for each file, when it is first asked for. Other arguments must be fixed for the file. */
export function perModel<Answer, Rest extends unknown[]>(
  find: (model: Model, ...rest: Rest) => Answer,
): (model: Model, ...rest: Rest) => Answer {
  const answers = new WeakMap<Model, Answer>();
  return (model, ...rest) => {
    if (!answers.has(model)) answers.set(model, find(model, ...rest));
    return answers.get(model)!;
  };
}
