import { useRef } from "react";
import { requireStrong } from "@/components/password/require-strong";
import type { Enrolment } from "@/lib/client/account/enrol";

type Enrol = (identifier: string, password: string) => Promise<Enrolment>;

/** Submitting the same input again repeats the same request, since the first may have gone through. */
export function useEnrol(prepare: Enrol, otherInput?: string): Enrol {
  const last = useRef<{ input: string; enrolment: Enrolment }>(undefined);
  return async (identifier, password) => {
    const input = JSON.stringify([identifier, password, otherInput]);
    if (last.current?.input !== input) {
      await requireStrong(password);
      last.current = { input, enrolment: await prepare(identifier, password) };
    }
    const { enrolment } = last.current;
    await requireStrong(password, enrolment.username);
    await enrolment.commit();
    return enrolment;
  };
}
