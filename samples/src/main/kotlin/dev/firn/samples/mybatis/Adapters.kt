package dev.firn.samples.mybatis

import dev.firn.ImmutableList
import dev.firn.kotlin.toImmutableList
import org.apache.ibatis.executor.Executor
import org.apache.ibatis.mapping.MappedStatement
import org.apache.ibatis.plugin.Interceptor
import org.apache.ibatis.plugin.Intercepts
import org.apache.ibatis.plugin.Invocation
import org.apache.ibatis.plugin.Signature
import org.apache.ibatis.session.ResultHandler
import org.apache.ibatis.session.RowBounds
import org.apache.ibatis.type.BaseTypeHandler
import org.apache.ibatis.type.JdbcType
import java.sql.CallableStatement
import java.sql.PreparedStatement
import java.sql.ResultSet

/** Maps an SQL array to an [ImmutableList]. */
internal class ArrayColumn : BaseTypeHandler<ImmutableList<*>>() {
    override fun setNonNullParameter(
        statement: PreparedStatement,
        index: Int,
        list: ImmutableList<*>,
        type: JdbcType?,
    ): Unit = statement.setObject(index, list.toTypedArray())

    override fun getNullableResult(row: ResultSet, column: String): ImmutableList<*>? = row.getArray(column)?.drain()

    override fun getNullableResult(row: ResultSet, column: Int): ImmutableList<*>? = row.getArray(column)?.drain()

    override fun getNullableResult(call: CallableStatement, column: Int): ImmutableList<*>? =
        call.getArray(column)?.drain()

    private fun java.sql.Array.drain(): ImmutableList<*> = try {
        (array as Array<*>).toImmutableList()
    } finally {
        free()
    }
}

/** Freezes the rows of every query. MyBatis would otherwise try to fill a mapper's return type with `addAll`. */
@Intercepts(
    Signature(
        type = Executor::class,
        method = "query",
        args = [MappedStatement::class, Any::class, RowBounds::class, ResultHandler::class],
    ),
)
internal class ImmutableResults : Interceptor {
    override fun intercept(invocation: Invocation): Any = (invocation.proceed() as List<*>).toImmutableList()
}
