/** The records that were read as one of several documents, so that they can be written as such again. */
export const DOCUMENTS: WeakSet<object> = /* @__PURE__ */ new WeakSet();
