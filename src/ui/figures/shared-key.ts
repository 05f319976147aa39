import { createContext } from 'react';

/** True where a tab explains its figures' markers once, above them all, so that each legend can leave them out. */
export const SharedKey = createContext(false);
