// Ways to vary a figure by its view, in which the type checker knows every name.

/** Something for each of the views that need it. */
export type ByView<ViewName extends string, Item> = Readonly<Partial<Record<ViewName, Item>>>;

/** Unlike a list's `includes`, it takes only names that the view can have. */
export const isOneOf = <ViewName extends string>(view: ViewName, names: readonly NoInfer<ViewName>[]): boolean =>
  names.includes(view);
