// shadcn/ui pairs clsx with tailwind-merge, which would take a third of the recipient's script
// budget. So a `className` passed to these components adds classes, and cannot override them.
export { clsx as cn } from "clsx";
