type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? true : false;

/** `typeOf(value).is<T>(true)` compiles only if the type of the value is `T`: not wider, not narrower, not `any`. */
export declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): B };
