import { FolderDown } from "lucide-react";
import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { MAX_PREVIEW_BYTES } from "@/components/preview/limit";
import { type Opened, Preview } from "@/components/preview/preview";
import { ErrorAlert } from "@/components/shared/error-alert";
import { useDescribeError } from "@/components/shared/errors";
import { useAction } from "@/components/shared/use-action";
import { useFormatBytes } from "@/components/shared/use-format-bytes";
import { useLeaveWarning } from "@/components/shared/use-leave-warning";
import { Button } from "@/components/ui/button";
import type { ReceivedFile } from "@/lib/client/files/download";
import { readAll } from "@/lib/client/files/source";
import { asZip } from "@/lib/client/files/zip";
import type { OpenedSecret } from "@/lib/client/open";
import { FileList, FileRow } from "./file-row";
import { counted, save } from "./save";
import { TransferProgress } from "./transfer-progress";
import { useClaim } from "./use-claim";
import { useTransfer } from "./use-transfer";

interface ReceivedFilesProps {
  secret: OpenedSecret;
  onAllSaved: () => void;
}

export function ReceivedFiles({ secret, onAllSaved }: ReceivedFilesProps): ReactNode {
  const t = useTranslations("files");
  const describeError = useDescribeError();
  const formatBytes = useFormatBytes();
  const { files, viewOnly = false } = secret;
  const [saved, setSaved] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [unshowable, setUnshowable] = useState<ReadonlySet<ReceivedFile>>(new Set());
  const [opened, setOpened] = useState<Opened>();
  const [hasMarks, setMarks] = useState(false);
  const transfer = useTransfer();
  const { busy, error, run } = useAction();
  const allSaved = saved.size === files.length;
  const lostClaim = useClaim(secret, allSaved);
  useLeaveWarning(!allSaved || busy || hasMarks);

  async function download(file: ReceivedFile, covered: ReceivedFile[]): Promise<void> {
    if (
      !(await transfer.run(file, t("saving", { name: file.name }), (options) =>
        save(file, options),
      ))
    )
      return;
    const nowSaved = new Set([...saved, ...covered]);
    setSaved(nowSaved);
    if (nowSaved.size === files.length) onAllSaved();
  }

  async function togglePreview(file: ReceivedFile): Promise<void> {
    if (hasMarks && !confirm(t("discardMarks"))) return;
    setOpened(undefined);
    setMarks(false);
    if (file === opened?.file) return;
    const read = await transfer.run(file, t("opening", { name: file.name }), (options) =>
      readAll(counted(file, options)),
    );
    if (read) setOpened({ file, bytes: read.result });
  }

  const canPreview = (file: ReceivedFile): boolean => file.size <= MAX_PREVIEW_BYTES;
  // The view is spent, so what cannot be shown can be saved even if it is view-only.
  const canSave = (file: ReceivedFile): boolean =>
    !viewOnly || !canPreview(file) || unshowable.has(file);

  return (
    <div className="space-y-3">
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-3">
        <h2 aria-live="polite" className="text-sm font-medium">
          {t(allSaved ? "allSaved" : saved.size > 0 ? "someSaved" : "count", {
            count: files.length,
            saved: saved.size,
          })}
        </h2>
        {files.length > 1 && !viewOnly && (
          <Button disabled={busy} onClick={() => run(() => download(asZip(files), files))}>
            <FolderDown />
            {t("saveAll")}
          </Button>
        )}
      </div>
      <FileList>
        {files.map((file) => (
          <FileRow key={file.name} name={file.name} size={file.size} saved={saved.has(file)}>
            {canPreview(file) && (
              <Button
                variant="ghost"
                size="sm"
                aria-pressed={file === opened?.file}
                onClick={() => run(() => togglePreview(file))}
              >
                {t("preview")} <span className="sr-only">{file.name}</span>
              </Button>
            )}
            {canSave(file) && (
              <Button
                variant={files.length > 1 ? "outline" : "default"}
                size="sm"
                disabled={busy}
                onClick={() => run(() => download(file, [file]))}
              >
                {t("save")} <span className="sr-only">{file.name}</span>
              </Button>
            )}
          </FileRow>
        ))}
      </FileList>
      {!files.every(canPreview) && (
        <p className="text-xs text-muted-foreground">
          {t("previewLimit", { limit: formatBytes(MAX_PREVIEW_BYTES) })}
        </p>
      )}
      {transfer.progress && (
        <TransferProgress
          label={transfer.progress.label}
          progress={transfer.progress}
          onCancel={transfer.cancel}
        />
      )}
      {opened && (
        <Preview
          key={opened.file.name}
          {...opened}
          viewOnly={viewOnly}
          onUnshowable={() => setUnshowable((known) => new Set([...known, opened.file]))}
          onMarks={setMarks}
        />
      )}
      <ErrorAlert
        error={error ?? (lostClaim && !allSaved ? describeError(lostClaim) : undefined)}
      />
    </div>
  );
}
