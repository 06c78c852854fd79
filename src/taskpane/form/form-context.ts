import { createContext } from "react";

interface FormSetting {
  /** Every field shows its explanation. */
  readonly explainsAll: boolean;
  /** Whose inputs these are. What an editor remembers for one owner, it never offers to another. */
  readonly owner: object;
}

export const FormContext = createContext<FormSetting>({ explainsAll: true, owner: {} });
