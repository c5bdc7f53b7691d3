CREATE TABLE `audit_reports` (
	`id` integer PRIMARY KEY AUTOINCREMENT NOT NULL,
	`matrix_id` integer NOT NULL,
	`name` text NOT NULL,
	`route_count` integer NOT NULL,
	`finding_count` integer NOT NULL,
	`report` blob NOT NULL,
	`author_id` text,
	`author_name` text NOT NULL,
	`created_at` integer NOT NULL,
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
CREATE INDEX `audit_reports_by_matrix` ON `audit_reports` (`matrix_id`);