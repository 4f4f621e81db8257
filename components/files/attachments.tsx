import { FolderOpen, Paperclip, X } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useRef } from "react";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useHydrated } from "@/components/shared/use-hydrated";
import { Button } from "@/components/ui/button";
import { FileList, FileRow } from "./file-row";
import { fromFiles } from "./pick";
import type { Attachments } from "./use-attachments";

export function AttachButtons({ attachments }: { attachments: Attachments }): ReactNode {
  const t = useTranslations("files");
  return (
    <span className="flex">
      <Picker attachments={attachments}>
        <Paperclip />
        <span className="max-[26rem]:sr-only">{t("addFiles")}</span>
      </Picker>
      <Picker attachments={attachments} folder>
        <FolderOpen />
        <span className="max-sm:sr-only">{t("addFolder")}</span>
      </Picker>
    </span>
  );
}

interface PickerProps {
  attachments: Attachments;
  folder?: boolean;
  children: ReactNode;
}

function Picker({ attachments, folder, children }: PickerProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const disabled = !useHydrated();
  return (
    <>
      <input
        ref={input}
        type="file"
        hidden
        multiple
        disabled={disabled}
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          attachments.add(fromFiles(target.files ?? []));
          // Or choosing the same file again would go unnoticed.
          target.value = "";
        }}
      />
      <Button variant="ghost" size="sm" disabled={disabled} onClick={() => input.current?.click()}>
        {children}
      </Button>
    </>
  );
}

export function AttachedFiles({ attachments }: { attachments: Attachments }): ReactNode {
  const t = useTranslations("files");
  const { files, problem, isDragging, remove } = attachments;
  return (
    <>
      {files.length > 0 && (
        <FileList>
          {files.map((file, index) => (
            <FileRow key={index} name={file.name} size={file.content.size}>
              <Button variant="ghost" size="icon" onClick={() => remove(file)}>
                <X />
                <span className="sr-only">{t("remove", { name: file.name })}</span>
              </Button>
            </FileRow>
          ))}
        </FileList>
      )}
      <ErrorAlert error={problem} />
      {isDragging && (
        <p className="pointer-events-none fixed inset-3 z-10 grid place-items-center rounded-2xl border-2 border-dashed border-primary bg-background/90 text-lg font-medium">
          {t("drop")}
        </p>
      )}
    </>
  );
}
