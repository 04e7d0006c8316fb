//! Runs the statements of one command line.

use crate::Failure;
use crate::output::{self, Format};
use crate::tables::Table;
use clap::Args;
use datafusion::prelude::{SessionConfig, SessionContext};
use datafusion::sql::parser::DFParser;
use std::fs;
use std::num::NonZeroU16;
use std::path::PathBuf;

#[derive(Args)]
pub struct Query {
    /// Statements, separated by semicolons
    #[arg(required_unless_present = "file")]
    sql: Option<String>,

    /// Read the statements from a file
    #[arg(long, value_name = "PATH", conflicts_with = "sql")]
    file: Option<PathBuf>,

    /// Name a Parquet or CSV file, or a folder of them, as a table; may be repeated
    #[arg(long = "table", value_name = "NAME=PATH")]
    tables: Vec<Table>,

    /// How to print the rows
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,

    /// How many parts to split the work into [default: the number of cores here]
    #[arg(long, value_name = "COUNT")]
    partitions: Option<NonZeroU16>,

    /// Run on the cluster of this scheduler, whose machines must have the files at the same paths
    #[cfg(feature = "cluster")]
    #[arg(long, value_name = "HOST:PORT")]
    cluster: Option<crate::cluster::Address>,
}

impl Query {
    pub async fn run(self) -> Result<(), Failure> {
        let statements = DFParser::parse_sql(&self.text()?)?;
        if statements.is_empty() {
            return Err("there is no statement to run".into());
        }
        let context = self.session().await?;
        dec_datafusion::register(&context);
        for table in &self.tables {
            table.register(&context).await?;
        }
        for statement in statements {
            let plan = context.state().statement_to_plan(statement).await?;
            let rows = context.execute_logical_plan(plan).await?;
            // A statement such as `CREATE` or `SET` has no columns, and is done by now.
            if !rows.schema().fields().is_empty() {
                output::print(rows.execute_stream().await?, self.format).await?;
            }
        }
        Ok(())
    }

    fn text(&self) -> Result<String, String> {
        match &self.file {
            Some(path) => fs::read_to_string(path)
                .map_err(|error| format!("cannot read {}: {error}", path.display())),
            None => Ok(self.sql.clone().unwrap_or_default()),
        }
    }

    async fn session(&self) -> Result<SessionContext, Failure> {
        let mut config = SessionConfig::new().with_information_schema(true);
        let options = config.options_mut();
        options.sql_parser.parse_float_as_decimal = true;
        // Otherwise a table would silently lack the files in its folder's folders.
        options.execution.listing_table_ignore_subdirectory = false;
        if let Some(partitions) = self.partitions {
            options.execution.target_partitions = partitions.get().into();
        }
        #[cfg(feature = "cluster")]
        if let Some(scheduler) = &self.cluster {
            return crate::cluster::client_session(scheduler, config).await;
        }
        Ok(SessionContext::new_with_config(config))
    }
}
