DROP INDEX `role_sets_by_roles`;--> statement-breakpoint
ALTER TABLE `role_sets` ADD `scoped_roles` text DEFAULT '[]' NOT NULL;--> statement-breakpoint
CREATE UNIQUE INDEX `role_sets_by_roles` ON `role_sets` (`matrix_id`,`roles`,`scoped_roles`);--> statement-breakpoint
CREATE TABLE `__new_usage` (
	`matrix_id` integer NOT NULL,
	`day` text NOT NULL,
	`permission` text NOT NULL,
	`person` text NOT NULL,
	`roles` text NOT NULL,
	`scope` text DEFAULT '' NOT NULL,
	`allowed` integer NOT NULL,
	`staging_id` integer DEFAULT 0 NOT NULL,
	`total` integer NOT NULL,
	`first_at` integer NOT NULL,
	`last_at` integer NOT NULL,
	PRIMARY KEY(`matrix_id`, `day`, `permission`, `person`, `roles`, `scope`, `allowed`, `staging_id`),
	FOREIGN KEY (`matrix_id`) REFERENCES `matrices`(`id`) ON UPDATE no action ON DELETE no action
);
--> statement-breakpoint
INSERT INTO `__new_usage`("matrix_id", "day", "permission", "person", "roles", "allowed", "staging_id", "total", "first_at", "last_at") SELECT "matrix_id", "day", "permission", "person", "roles", "allowed", "staging_id", "total", "first_at", "last_at" FROM `usage`;--> statement-breakpoint
DROP TABLE `usage`;--> statement-breakpoint
ALTER TABLE `__new_usage` RENAME TO `usage`;--> statement-breakpoint
CREATE INDEX `usage_by_permission` ON `usage` (`matrix_id`,`permission`,`day`);--> statement-breakpoint
ALTER TABLE `review_items` ADD `scope` text;--> statement-breakpoint
ALTER TABLE `review_items` ADD `until` text;--> statement-breakpoint
ALTER TABLE `members` ADD `scoped_roles` text;