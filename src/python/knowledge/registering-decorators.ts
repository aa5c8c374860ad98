/** The last name of a decorator that stores the function elsewhere, so that its own name does not matter. */
export const REGISTERING_DECORATOR =
  /dispatch|overload|regist|^(?:listens_for|receiver|connect|callback|effect|event|on|route|get|post|put|delete|when|then|step)$/;
