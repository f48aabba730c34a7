/** Called again and again during long work, which it may abandon by throwing. */
export type Check = () => void;
